<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>Strutwork</name>
  <description>Sketch a frame or truss, see how it bends, buckles, vibrates and collapses, size its sections and draw it.</description>
  <version>0.1.0</version>
  <maintainer email="">The Strutwork maintainers</maintainer>
  <license file="LICENSE">LGPL-2.1-or-later</license>
  <icon>addon/freecad/strutwork/resources/icons/workbench.svg</icon>
  <freecadmin>0.20.0</freecadmin>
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
