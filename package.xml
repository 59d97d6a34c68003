<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>Strutwork</name>
  <description>Sketch a frame or truss, see how it bends, buckles, vibrates and collapses, size its sections and draw it. It needs a FreeCAD with Python 3.11 or newer, which many builds of 0.20 and 0.21 lack.</description>
  <version>0.2.0</version>
  <date>2026-12-25</date>
  <maintainer email="">The Strutwork maintainers</maintainer>
  <license file="LICENSE">LGPL-2.1-or-later</license>
  <icon>addon/freecad/strutwork/resources/icons/workbench.svg</icon>
  <freecadmin>0.20.0</freecadmin>
  <pythonmin>3.11</pythonmin>
  <depend type="python">numpy</depend>
  <depend type="python">scipy</depend>
  <depend type="python">matplotlib</depend>
  <depend type="python" optional="true">openpyxl</depend>
  <depend type="internal">Part</depend>
  <depend type="internal">Sketcher</depend>
  <depend type="internal">Spreadsheet</depend>
  <depend type="internal">TechDraw</depend>
  <content>
    <workbench>
      <name>Strutwork</name>
      <classname>StrutworkWorkbench</classname>
      <subdirectory>addon</subdirectory>
      <icon>freecad/strutwork/resources/icons/workbench.svg</icon>
      <tag>frame</tag>
      <tag>truss</tag>
      <tag>structural analysis</tag>
    </workbench>
  </content>
</package>
