<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1">
<context>
    <name>screwcad</name>
    <message>
        <source>screwcad is working…</source>
        <extracomment>Ask and wait. With the GUI, the window stays alive and the user can cancel.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The screwcad worker stopped. {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>screwcad failed: {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{moving} hits {obstacle} from {start:g} to {end:g} mm</source>
        <extracomment>The least and the greatest Position at which they overlap, in mm.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What {} carries or reads is in error. Mend that first.</source>
        <extracomment>The axis that it is a part of.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recompute {} first.</source>
        <extracomment>Zero: right through.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sweeping the stroke…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The screwcad core is missing. Install it with: {command}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled. The last good shape is kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbench is now version {new}, and its core is still {old}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FreeCAD&apos;s Snap cannot start screwcad. Use another build.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no {path}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The axis or unit</source>
        <extracomment>Of each, the first that a model has is the one that is bolted to the machine. Its holes missed while bodies and axes had yet to reach their places. An error then would hold back its body, and with that the expression that is to bring the body to the holes. All has come to rest, so a miss is an error. FreeCAD forgets the text of an error as the next recompute starts. The blank, what was cut from it, and the outcome. An edit of the duty, say, moves no hole.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The parts whose holes are cut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where along the screw the nut is bolted on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What is cut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The screw or the solid of this cut is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The screw&apos;s holes no longer meet this solid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the bolt holes. Zero cuts them through</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Added to the diameter of the bore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>tapped cuts the tap drill; counterbored sinks the heads in the far side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The holes of {} no longer meet this solid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} with holes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>choose clearance, tapped or counterbored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is not a solid of your own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is in another document.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No mounting hole meets {}. Place it against a nut or a support first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mounting cut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is not a screw axis.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is not checked: an expression or a moving part is in error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} fails its checks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Datums</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} (not used)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} was saved without the screwcad add-on. Use Revive to check it again.</source>
        <extracomment>What of an axis changes its weight on those below it.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It spans from {} to {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It stays on {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turn it round</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shift along</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Across</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its twin, {}, changes with it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It lands on {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above the base: axis {}, housing {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above the base: axis {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>horizontal</source>
        <extracomment>The worker&apos;s datums, which say how the screw will stand on the target. Most stand on feet.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>as it is placed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>horizontal, vertical, or an angle such as 30 deg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>as in the {} phases</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>such as NEMA 23</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>or in km, rev or cycles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Before this edit: {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Carries its duty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select an edge or a face to land it on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit screw</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Insert screw</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search, as in sfu 1605</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Screw assembly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nut alone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Support alone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lock nut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nut housing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Motor alone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maker</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Series</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ø</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lead</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ca kN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Passes the maker&apos;s formulas, but exceeds the beam model&apos;s limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{}. It also exceeds the beam model&apos;s limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Passes every check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fails: {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Incomplete: some checks are not settled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Greatest speed: {}, limited by {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Greatest thrust: {}, limited by {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Greatest acceleration: {}, limited by {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>, or less: some checks lack their data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Demand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Margin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To order: {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimated: {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import axis file</source>
        <extracomment>The kinds of object of which the document must hold one. The panel that it opened last.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select the body or solid to cut.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clearance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tapped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Counterbored</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Depth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Added to the bore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Holes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select the bodies to cut. A depth of zero cuts through. A tapped hole has the tap drill&apos;s size, and a counterbore sinks the head in the far side.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Holes of {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut mounting holes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Update catalogue rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Insert…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Insert a screw, a nut or a support, on the selected edge or face</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find the screws that carry a duty: a new one, or the selected axis&apos;s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit and check…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the checks, and change the screw or its duty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import axis file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Insert the axis of a YAML file, or size a screw for its duty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Carriage…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the moving mass from the selected solids</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find collisions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sweep the nut and the carriage over the stroke</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut the bolt holes and the nut&apos;s bore into the selected body</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export STEP…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verify the solids, and write them as a named assembly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export STL…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a mesh of each part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write every check with its formula and source, as one HTML file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export parts list…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the bill of materials as CSV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export drawing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the shaft&apos;s machining drawing and the hole patterns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export axis file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the inputs as a YAML file for the command line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Revive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bring back the screws of a file that was saved without this add-on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace the rows that the document holds by the installed catalogues&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Land</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put the screw on the selected edge or face, and keep it there. Again turns it round</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Span</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit the selected screw between two selected faces, and keep it so</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make two selected screws one drive, with half the load each</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Jog…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move each axis of the machine with a slider</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the fit…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show where the screw sits inside your parts, and which bolts go into nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut tapped or counterbored holes…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the kind and depth of the bolt holes, and the bore&apos;s clearance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts list of the machine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show what to buy for the whole document, as a spreadsheet that follows it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the machine&apos;s parts list…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write what to buy for the whole document as CSV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Release</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let the screw stay as it is, whatever becomes of the faces that hold it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unpair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check each screw of a pair with the whole load again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import an axis file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stroke</source>
        <extracomment>By key: the label, and the metric unit of its figure. `None` makes it a list to choose from. These hold several figures, with spaces between them.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shaft length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mounting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixed support</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Far support</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drive end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nut&apos;s flange faces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grade</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixed one&apos;s holes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Far one&apos;s holes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Their plate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Or block, over axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Or block, over base</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Risers to axis height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nut&apos;s angle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drawing number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Revision</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Author</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>General tolerance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shaft&apos;s material</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shaft&apos;s hardness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shaft&apos;s roughness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Milled parts&apos; material</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Their hardness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Their roughness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moving mass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time to reach it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Orientation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cycles a minute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Guide friction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Process force</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Required life</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Positioning error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Backlash</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Static safety</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Motor&apos;s top speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rated torque</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak torque</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rotor inertia</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Motor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Driver&apos;s supply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Or a mount for frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coupling</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Or belt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Belt&apos;s ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Screws side by side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Far end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Root diameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pitch diameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dynamic rating</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Static rating</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DN limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Axial play</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nut&apos;s diameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nut&apos;s length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flange&apos;s diameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flange&apos;s thickness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Across its flats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bolt circle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Number of holes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Holes&apos; diameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Holes&apos; angles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Order code or model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Helical raceway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Catalogue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These replace the model&apos;s figures. Without a model, give the diameter and lead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Own drive end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Own far end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Own screw</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Housing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Phases</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Demands</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Insert a screw</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With figures of your own, name the model itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pick a model, or type its order code.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A part on its own has no duty to check.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Insert part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Density from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the orientation from the placement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Default density</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Payload</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select what the nut carries. It gives the mass, and is swept for collisions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Carriage of {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its material</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the default</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No solids: the mass stays as typed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A payload needs a solid to carry it. Select one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set carriage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moving part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runs into</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moving mass: {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sweep again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move the nut there</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The nut and the carriage were swept against every solid in sight.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the nut was swept: no carriage is set. Hidden solids are left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Collisions of {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model has changed. Sweep again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move the nut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled. The stroke is not swept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not swept, being hidden or no solid: {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No collision over the stroke.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Collisions: {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>General</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give new screws a helical raceway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave it blank for the one that installed this workbench.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Python with screwcad</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>screwcad {version} in {python}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select the screw too: the document has several.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use Revive first: {} was saved without the add-on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ball screws</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rolled ball screws</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peeled ball screws</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ground ball screws</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roller screws</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lead screws</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read a file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Screw</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tightest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another screw for {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size a screw</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any maker</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the stroke, mass, speed and time, then press Find.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trying every screw…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These screws have no feet. Select a circular edge, or give the orientation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No screw carries this duty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Find, and pick a screw.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An expression names this screw. Give it {} there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The screwcad core, which does the checks and builds the solids, is missing. Saved screws still show.

Run this in a terminal, then try again:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy the command</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The axis file&apos;s key {key}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zero or blank leaves it open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its expression must give a number without a unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its expression must give a value with a unit such as {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its expression must give a figure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its expression must give text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this must be a JSON object.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some of this object&apos;s inputs have been removed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OtherKeys gives {} too. Clear one of the two.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a circular edge, a round face or a flat face.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is no longer bolted on as it landed. Land it again, or release it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the nut carries. It gives the Mass</source>
        <extracomment>In kg. An object, its volume, and its density if that is not the default.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Added to the mass of the moving parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of moving parts that have no material</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the Orientation from the model, Z up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slide the moving parts with the nut, unless a joint or an expression places them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>these axes carry each other in a ring: {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open surfaces and meshes are not weighed: {}. Add their mass to Payload.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no solid among these.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be zero or more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be above zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The screw stands at {:.0f}° in the model, but is checked at {:.0f}°.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is hardly meant. Type the unit too, as in 5 kg.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>both its expression and {} give it. Clear one of the two.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>counts only with MovingParts. Add it to Mass, and set it to zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>choose smooth or helical.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Screw axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Screw part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} assembly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A duty is needed here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give either a position or a step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an expression sets it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{:g} mm is outside the stroke, which runs from 0 to {:g} mm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>give a length, such as 10 mm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>helical cuts the real raceway, and makes a heavier model</source>
        <extracomment>We are setting properties ourselves.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A newer screwcad made this object. Update the add-on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} was made by another screwcad. Recompute it to see whether its holes have moved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A model or an order code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The nut&apos;s place along the stroke, from the drive end</source>
        <extracomment>No recompute was due when its `Position` was last set.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keys of the axis file that have no property, such as phases, as JSON</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its name in the assembly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What it is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why the last recompute failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What to look at before ordering</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dimensions that no catalogue gives, with their rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pass, fail or incomplete; stale until recomputed; error after a bad input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The duty passes the maker&apos;s formula, but exceeds the beam model&apos;s limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each check with its demand and limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The maker&apos;s code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What to order: the code, and the length where the code lacks it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What was chosen where the inputs left it open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What would make it pass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>demand {demand}, limit {limit} {unit}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FreeCAD cannot read a solid that screwcad built.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit and check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Force</source>
        <extracomment>By key: the label, and the metric unit of its figure.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Travel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Phases take the place of speed, friction and process force. A force includes the weight, and is positive where it compresses the shaft. Write a ramp or a range as 2 .. 40 kN.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Or by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Or time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acceleration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Or its time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Jerk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dwell</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repeat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a move</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove this move</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moves take the place of the duty&apos;s speed. The first starts at position 0. A force acts against the motion; weight, friction and inertia are added to it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Or thread</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chamfer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keyway width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keyway depth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keyway length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keyway offset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Across flats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flats length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flats offset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flats pattern</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Groove diameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Groove width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Groove offset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>step {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove this step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps run from the thread outwards, and take the place of a maker&apos;s form. An offset counts from the step&apos;s outer end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a phase</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove this phase</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Phase {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size, check and model ball, roller and lead screws</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that its parts sit clear of yours, and that its bolts go into something</source>
        <extracomment>`open` leaves the verdict incomplete. `early` is a step that the model has not come to, and keeps it.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts, yours or its own, that CheckFit leaves out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear of your parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bolted to your parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>left out: {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CheckFit is off</source>
        <extracomment>By axis: the objects that its findings rest on, and what those are made from.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this has no property to bind an expression to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>name the object too, as in =Spreadsheet.width.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FreeCAD cannot work out this expression. {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave out the selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check all parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit of {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave out of the check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faults: {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model has changed. Recompute it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It sits clear of your parts, and is bolted to them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No fault so far, but not all is checked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out: {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Jog</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stroke: {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use Revive first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select one edge or face to land it on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Land screw</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select two faces: first the one at the drive end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No face holds {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Release screw</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} no longer follows its faces.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select two screws: first the one whose duty both take.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pair screws</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} and {} share their load.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unpair screws</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>give a figure such as 2.5 {}.</source>
        <extracomment>In place of a unit: the field holds words.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What it stays on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What its length is fitted between</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A face that holds it is gone. Land or span it again, or release it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is in error: {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is made from something in error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It does not come to rest: it moves or sizes what holds it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has been moved off its face of {}. Land it again, or release it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Description</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Status</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Used in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The other screw of a pair. The two have one duty and one Position</source>
        <extracomment>Beside the duty&apos;s keys and the `Position`, these are always the same on both.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} and {} are not parallel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} and {} point opposite ways. Turn one end for end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its expression and that of {} differ. Clear one of the two.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} cannot be paired with itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} and {} are in different documents.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} or {} is paired already. Unpair it first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One of {} and {} carries the other.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} or {} is in error. Mend that first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} and {} differ in stroke. Give both the same.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} and {} lie on one line. Place them side by side first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is not one of a pair.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its parts are missing from this list. Recompute or revive it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No document is open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{obstacle} is not bored for {part} yet: use Cut mounting holes</source>
        <extracomment>So many overlaps with one obstacle are named. The bearings in a sunken support add nothing. Global. The solids that keep their place beside it. Those of them that it may be bolted to.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{part} sits inside {obstacle}, over {size} mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{part} stands {gap:.3g} mm off {obstacle}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{part} misses {obstacle} with {count} of its {total} {thread} bolts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{part} is out of line with {count} of the holes in {obstacle}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{total} × {thread} of {part} in {obstacle}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{part} misses {obstacle}, and its bolts have nothing to go into</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{part} is not bolted to anything yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none of its parts sits inside another</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It stood at {:.0f}° in {}, which is closed. If it no longer does, switch OrientationFromPlacement over and back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The two faces of a span must be parallel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The two faces of a span must lie apart.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A support is bolted on from the other side. Span to that side of its plate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>both its expression and a span give it. Clear one of the two.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} cannot hold the axis: it moves with it, or is in another document.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The faces of its span are no longer in line with it. Span it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No length of this screw fits its span.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It does not fit its span. {}</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
