"""Small IFC files of buildings, in millimetres, written as text so that no package is needed to make them."""

import numpy as np

X, Y, Z = np.eye(3)
IPE_300 = "IFCISHAPEPROFILEDEF(.AREA.,'IPE300',$,150.,300.,7.1,10.7,15.,$,$)"
HEB_200 = "IFCISHAPEPROFILEDEF(.AREA.,'HE200B',$,200.,200.,9.,15.,18.,$,$)"


def numbers(values):
    return f"({','.join(f'{float(each):.6f}' for each in values)})"


class Building:
    """Each method adds records, and returns the reference to the last."""

    def __init__(self):
        self.records = []
        self.elements = []
        self.origin = self.placement()
        self.context = self.add(f"IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,{self.origin},$)")
        length = self.add("IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)")
        units = self.add(f"IFCUNITASSIGNMENT(({length}))")
        project = self.rooted("IFCPROJECT", f"'Shed',$,$,$,$,({self.context}),{units}")
        self.storey = self.rooted("IFCBUILDINGSTOREY", "'Ground',$,$,$,$,$,.ELEMENT.,0.")
        self.rooted("IFCRELAGGREGATES", f"$,$,{project},({self.storey})")
        self.steel = self.add("IFCMATERIAL('Metal - Steel 50-355',$,$)")

    def add(self, record):
        self.records.append(record)
        return f"#{len(self.records)}"

    def rooted(self, kind, attributes):
        return self.add(f"{kind}('{len(self.records):022d}',$,{attributes})")

    def point(self, point):
        return self.add(f"IFCCARTESIANPOINT({numbers(point)})")

    def direction(self, vector):
        return self.add(f"IFCDIRECTION({numbers(vector)})")

    def placement(self, at=(0, 0, 0), z=Z, x=X):
        return self.add(f"IFCAXIS2PLACEMENT3D({self.point(at)},{self.direction(z)},{self.direction(x)})")

    def polyline(self, points):
        return self.add(f"IFCPOLYLINE(({','.join(map(self.point, points))}))")

    def outline(self, corners, name="$"):
        return f"IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,{name},{self.polyline([*corners, corners[0]])})"

    def extrusion(self, profile, start, end, up=Z):
        along = np.subtract(end, start)
        place = self.placement(start, along, np.cross(up, along))
        return self.add(
            f"IFCEXTRUDEDAREASOLID({self.add(profile)},{place},{self.direction(Z)},{np.linalg.norm(along):.6f})"
        )

    def shape(self, items, identifier="Body"):
        return self.add(
            f"IFCSHAPEREPRESENTATION({self.context},'{identifier}','SweptSolid',({','.join(items)}))"
        )

    def mapped(self, item, shift, x=X, y=Y):
        source = self.add(f"IFCREPRESENTATIONMAP({self.origin},{self.shape([item])})")
        axes = f"{self.direction(x)},{self.direction(y)},{self.point(shift)},1.,{self.direction(Z)}"
        return self.add(
            f"IFCMAPPEDITEM({source},{self.add(f'IFCCARTESIANTRANSFORMATIONOPERATOR3D({axes})')})"
        )

    def mesh(self, corners, start, end, up=Z):
        """A prism as quadrilaterals and two end faces."""
        along = np.subtract(end, start) / np.linalg.norm(np.subtract(end, start))
        section = np.array(corners) @ [np.cross(up, along), up]
        points = np.vstack([section + start, section + end])
        count = len(corners)
        loops = [[k, (k + 1) % count, (k + 1) % count + count, k + count] for k in range(count)]
        loops += [range(count)[::-1], range(count, 2 * count)]
        faces = [
            self.add(f"IFCINDEXEDPOLYGONALFACE(({','.join(str(k + 1) for k in loop)}))") for loop in loops
        ]
        listed = self.add(f"IFCCARTESIANPOINTLIST3D(({','.join(map(numbers, points))}))")
        return self.add(f"IFCPOLYGONALFACESET({listed},.T.,({','.join(faces)}),$)")

    def element(self, kind, name, *items, identifier="Body", material=None):
        shape = self.add(f"IFCPRODUCTDEFINITIONSHAPE($,$,({self.shape(items, identifier)}))")
        place = self.add(f"IFCLOCALPLACEMENT($,{self.origin})")
        self.elements.append(self.rooted(kind, f"'{name}',$,$,{place},{shape},$,$"))
        self.rooted("IFCRELASSOCIATESMATERIAL", f"$,$,({self.elements[-1]}),{material or self.steel}")
        return self.elements[-1]

    def text(self):
        records = [*self.records]
        if self.elements:
            held = f"({','.join(self.elements)}),{self.storey}"
            records.append(f"IFCRELCONTAINEDINSPATIALSTRUCTURE('{'c' * 22}',$,$,$,{held})")
        data = "".join(f"#{number}={record};\n" for number, record in enumerate(records, start=1))
        header = "FILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('IFC4'));"
        return f"ISO-10303-21;\nHEADER;\n{header}\nENDSEC;\nDATA;\n{data}ENDSEC;\nEND-ISO-10303-21;\n"


def portal():
    """Two columns 6 m apart; a beam between their faces, whose axis is 4 m up; and a slab."""
    building = Building()
    for x in (0, 6000):
        column = building.extrusion(HEB_200, (0, 0, 0), (0, 0, 4150), X)
        building.element("IFCCOLUMN", f"HE:HE200B:{x + 1}", building.mapped(column, (x, 0, 0)))
    building.element("IFCBEAM", "Beam", building.extrusion(IPE_300, (100, 0, 4000), (5900, 0, 4000)))
    slab = "IFCRECTANGLEPROFILEDEF(.AREA.,$,$,6000.,3000.)"
    building.element("IFCSLAB", "Slab", building.extrusion(slab, (3000, 0, -200), (3000, 0, 0), Y))
    return building
