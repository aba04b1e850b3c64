"""The plain parts that join bought ones to a machine, and that no catalogue sells."""
