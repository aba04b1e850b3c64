"""STL, 3MF and GLB."""

import zipfile
from collections.abc import Iterator, Mapping
from io import BytesIO
from xml.sax.saxutils import escape, quoteattr

import numpy as np

from screwcad.geometry.assembly import label
from screwcad.geometry.mesh import Mesh
from screwcad.model.component import Part
from screwcad.reading.epoch import NO_DATE, source_date

_FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("attributes", "<u2")])
_XML = '<?xml version="1.0" encoding="UTF-8"?>\n'
_CONTENT_TYPES = (
    '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">'
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
    '<Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>'
    "</Types>"
)
_RELATIONSHIPS = (
    '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">'
    '<Relationship Id="model" Target="/3D/3dmodel.model" '
    'Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/></Relationships>'
)
# glTF is in metres, with Y up.
_TO_GLTF = np.array([[1, 0, 0], [0, 0, 1], [0, -1, 0]]) / 1000


def stl(part: Part, mesh: Mesh, note: str) -> bytes:
    """Binary, in millimetres."""
    facets = np.zeros(len(mesh.triangles), _FACET)
    corners = facets["corners"] = mesh.vertices.astype(np.float32)[mesh.triangles]
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    facets["normal"] = normals / np.linalg.norm(normals, axis=1, keepdims=True).clip(min=1e-30)
    # A header that began with "solid" would be read as a text file.
    header = f"screwcad {f'{note}: ' if note else ''}{label(part)}".encode("ascii", "replace")[:80].ljust(80)
    return b"".join((header, len(facets).to_bytes(4, "little"), facets.data))


def _model(name: str, meshes: Mapping[Part, Mesh], note: str) -> Iterator[str]:
    yield _XML + '<model unit="millimeter" xmlns="http://schemas.microsoft.com/3dmanufacturing/core/2015/02">'
    for key, text in (("Title", name), ("Description", note or name), ("Application", "screwcad")):
        yield f'<metadata name="{key}">{escape(text)}</metadata>'
    yield '<resources><basematerials id="1">'
    for part in meshes:
        color = bytes(round(255 * share) for share in part.color).hex().upper()
        yield f'<base name={quoteattr(part.role)} displaycolor="#{color}"/>'
    yield "</basematerials>"
    for index, (part, mesh) in enumerate(meshes.items()):
        yield f'<object id="{index + 2}" type="model" name={quoteattr(label(part))} pid="1" pindex="{index}">'
        yield "<mesh><vertices>"
        yield (
            '<vertex x="%.6f" y="%.6f" z="%.6f"/>'
            * len(mesh.vertices)
            % tuple(mesh.vertices.ravel().tolist())
        )
        yield "</vertices><triangles>"
        yield (
            '<triangle v1="%d" v2="%d" v3="%d"/>'
            * len(mesh.triangles)
            % tuple(mesh.triangles.ravel().tolist())
        )
        yield "</triangles></mesh></object>"
    items = "".join(f'<item objectid="{index + 2}"/>' for index in range(len(meshes)))
    yield f"</resources><build>{items}</build></model>"


def three_mf(name: str, meshes: Mapping[Part, Mesh], note: str) -> bytes:
    stream, time = BytesIO(), max(source_date() or NO_DATE, NO_DATE)
    members = {
        "[Content_Types].xml": _XML + _CONTENT_TYPES,
        "_rels/.rels": _XML + _RELATIONSHIPS,
        "3D/3dmodel.model": "".join(_model(name, meshes, note)),
    }
    with zipfile.ZipFile(stream, "w") as package:
        for path, text in members.items():
            package.writestr(zipfile.ZipInfo(path, time.timetuple()[:6]), text, zipfile.ZIP_DEFLATED, 1)
    return stream.getvalue()


def glb(name: str, meshes: Mapping[Part, Mesh], note: str) -> bytes:
    # Slow to import, and only this format needs it.
    import trimesh
    from trimesh.exchange.gltf import export_glb
    from trimesh.visual.material import PBRMaterial

    scene = trimesh.Scene(metadata={"name": name, "note": note})
    for part, mesh in meshes.items():
        body = trimesh.Trimesh(mesh.vertices @ _TO_GLTF.T, mesh.triangles, process=False)
        # glTF's colours are linear.
        color = [
            share / 12.92 if share < 0.04045 else ((share + 0.055) / 1.055) ** 2.4 for share in part.color
        ]
        material = PBRMaterial(
            part.role, baseColorFactor=[*color, 1.0], metallicFactor=0.5, roughnessFactor=0.5
        )
        body.visual = trimesh.visual.TextureVisuals(material=material)
        scene.add_geometry(body, node_name=label(part), geom_name=label(part))
    return export_glb(scene, include_normals=False)
