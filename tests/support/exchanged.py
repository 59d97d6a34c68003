"""Small SAF workbooks and IFC files, written as other programs write them, and what comes of them."""

import numpy as np
import openpyxl

import strutwork

FIXED = dict.fromkeys(("ux", "uy", "uz", "fix", "fiy", "fiz"), "Rigid")
PINNED = FIXED | dict.fromkeys(("fix", "fiy", "fiz"), "Free")
WHOLE = {
    "Coordinate definition": "Relative",
    "Origin": "From start",
    "Start point [m]": 0,
    "End point [m]": 1,
}
E, B, H = 200e6, 0.1, 0.3
EI, EI_MINOR = E * B * H**3 / 12, E * H * B**3 / 12


def xyz(*point):
    return dict(zip(("Coordinate X [m]", "Coordinate Y [m]", "Coordinate Z [m]"), point, strict=True))


def nodes(**points):
    return [{"Name": name, **xyz(*point)} for name, point in points.items()]


def member(name, ends, towards=(0, 0, 1), **more):
    row = {"Name": name, "Cross section": "CS", "Nodes": ends, "Segments": "Line", "LCS": "Z by vector"}
    return row | {"LCS Rotation [deg]": 0, **xyz(*towards), "Behaviour in analysis": "Standard"} | more


def point_force(**more):
    row = {"Name": "P", "Direction": "Z", "Force action": "In node", "Reference node": "B", "Value [kN]": -10}
    return row | {"Load case": "LC", "Coordinate system": "Global"} | more


def line_force(**more):
    row = {
        "Name": "Q",
        "Force action": "On beam",
        "Distribution": "Uniform",
        "Direction": "Z",
        "Member": "AB",
    }
    return (
        row
        | {"Value 1 [kN/m]": -2, "Load case": "LC", "Coordinate system": "Global", "Location": "Length"}
        | WHOLE
        | more
    )


def cantilever():
    """4 m along x, of a 100 by 300 rectangle, with 10 kN down at its tip."""
    section = {"Name": "CS", "Material": "M", "Cross-section Type": "Parametric", "Shape": "Rectangle"}
    return {
        "Model": {
            "Global coordinate system": "Z vertical",
            "LCS of cross-section": "ZYX",
            "System of units": "Metric",
        },
        "StructuralMaterial": [
            {"Name": "M", "Type": "Other", "E modulus [MPa]": 200000, "Unit mass [kg/m3]": 8000}
        ],
        "StructuralCrossSection": [section | {"Parameters [mm]": "300; 100"}],
        "StructuralPointConnection": nodes(A=(0, 0, 0), B=(4, 0, 0)),
        "StructuralCurveMember": [member("AB", "A; B")],
        "StructuralPointSupport": [{"Name": "S", "Node": "A", **FIXED}],
        "StructuralLoadCase": [{"Name": "LC", "Action type": "Permanent", "Load type": "Others"}],
        "StructuralPointAction": [point_force()],
    }


def write_saf(path, sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        page = book.create_sheet(title)
        headings = [] if title == "Model" else list(dict.fromkeys(key for row in rows for key in row))
        for row in (
            rows.items() if title == "Model" else [headings, *([*map(row.get, headings)] for row in rows)]
        ):
            page.append(row)
    book.save(path)
    return path


# The same cantilever in millimetres and newtons. Tests replace some records, or add others.
IFC_CANTILEVER = {
    1: "IFCPROJECT('0',$,'P',$,$,$,$,$,#2)",
    2: "IFCUNITASSIGNMENT((#3,#4))",
    3: "IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)",
    4: "IFCSIUNIT(*,.FORCEUNIT.,$,.NEWTON.)",
    10: "IFCSTRUCTURALPOINTCONNECTION('1',$,'A',$,$,$,#11,#15,$)",
    11: "IFCPRODUCTDEFINITIONSHAPE($,$,(#12))",
    12: "IFCTOPOLOGYREPRESENTATION($,$,'Vertex',(#13))",
    13: "IFCVERTEXPOINT(#14)",
    14: "IFCCARTESIANPOINT((0.,0.,0.))",
    15: "IFCBOUNDARYNODECONDITION($" + ",IFCBOOLEAN(.T.)" * 6 + ")",
    20: "IFCSTRUCTURALPOINTCONNECTION('2',$,'B',$,$,$,#21,$,$)",
    21: "IFCPRODUCTDEFINITIONSHAPE($,$,(#22))",
    22: "IFCTOPOLOGYREPRESENTATION($,$,'Vertex',(#23))",
    23: "IFCVERTEXPOINT(#24)",
    24: "IFCCARTESIANPOINT((4000.,0.,0.))",
    30: "IFCSTRUCTURALCURVEMEMBER('3',$,'AB',$,$,$,#31,.RIGID_JOINED_MEMBER.,#34)",
    31: "IFCPRODUCTDEFINITIONSHAPE($,$,(#32))",
    32: "IFCTOPOLOGYREPRESENTATION($,$,'Edge',(#33))",
    33: "IFCEDGE(#13,#23)",
    34: "IFCDIRECTION((0.,0.,1.))",
    35: "IFCRELCONNECTSSTRUCTURALMEMBER('4',$,$,$,#30,#10,$,$,$,$)",
    36: "IFCRELCONNECTSSTRUCTURALMEMBER('5',$,$,$,#30,#20,$,$,$,$)",
    40: "IFCRELASSOCIATESMATERIAL('6',$,$,$,(#30),#41)",
    41: "IFCMATERIALPROFILESET($,$,(#42),$)",
    42: "IFCMATERIALPROFILE($,$,#44,#43,$,$)",
    43: "IFCRECTANGLEPROFILEDEF(.AREA.,'R',$,100.,300.)",
    44: "IFCMATERIAL('C24',$,$)",
    45: "IFCMATERIALPROPERTIES('Mechanical',$,(#46),#44)",
    46: "IFCPROPERTYSINGLEVALUE('YoungModulus',$,IFCMODULUSOFELASTICITYMEASURE(200000.),$)",
    50: "IFCSTRUCTURALLOADCASE('7',$,'LC',$,$,.LOAD_CASE.,.PERMANENT_G.,.DEAD_LOAD_G.,$,$,$)",
    51: "IFCRELASSIGNSTOGROUP('8',$,$,$,(#52),$,#50)",
    52: "IFCSTRUCTURALPOINTACTION('9',$,'P',$,$,$,$,#53,.GLOBAL_COORDS.,$)",
    53: "IFCSTRUCTURALLOADSINGLEFORCE($,$,$,-10000.,$,$,$)",
    54: "IFCRELCONNECTSSTRUCTURALACTIVITY('a',$,$,$,#20,#52)",
}


def ifc_text(changes=(), schema="IFC4"):
    records = IFC_CANTILEVER | dict(changes)
    data = "".join(f"#{number}={record};\n" for number, record in records.items() if record)
    header = (
        f"FILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('{schema}'));"
    )
    return f"ISO-10303-21;\nHEADER;\n{header}\nENDSEC;\nDATA;\n{data}ENDSEC;\nEND-ISO-10303-21;\n"


def solved(model, load="LC"):
    data = model.to_dict() | {"analyses": {"static": {"type": "linear", "load": load}}}
    result = strutwork.run(strutwork.from_dict(data), "static")
    assert result.status == "completed", result.verdict
    return result.to_dict()


def total_load(model, load="LC"):
    reactions = solved(model, load)["reactions"].values()
    return -np.sum([[each[key] for key in ("fx", "fy", "fz")] for each in reactions], axis=0)


def told(imported):
    return "\n".join(map(str, imported.notes))
