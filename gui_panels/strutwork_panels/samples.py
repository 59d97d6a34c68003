"""The gallery of samples."""

from collections.abc import Sequence
from pathlib import Path

from strutwork_panels.qt import Qt, QtCore, QtGui, QtWidgets, Signal, mark, tr
from strutwork_panels.widgets import plain_label

PICTURE_SIZE = (132, 88)
SAMPLES = {
    "hall": (
        mark("Portal hall"),
        mark("Snow piles up until the frames give way. Then size it, and draw it."),
    ),
    "shed": (
        mark("Two-span shed"),
        mark("Haunches, zed purlins and the loads of its site. It passes the proof."),
    ),
    "portal": (mark("Portal frame"), mark("Three hinges form, one by one. The simplest place to begin.")),
    "lost-column": (mark("Loss of a column"), mark("A column is knocked out. Do the beams catch the fall?")),
    "mezzanine": (mark("Mezzanine"), mark("A storage floor of joists and beams, overloaded until it gives.")),
    "roof-truss": (mark("Roof truss"), mark("Which bar fails first, and how light can the truss be?")),
    "footbridge": (mark("Footbridge"), mark("Only the U-frames keep its top chords from buckling.")),
    "office": (mark("Braced office"), mark("A whole building, checked to the code member by member.")),
    "tower": (mark("Lattice tower"), mark("Legs and diagonals in the wind, each with its utilisation.")),
    "space-frame": (mark("Space frame"), mark("One frame that bends, buckles and vibrates, and is sized.")),
    "six-storeys": (mark("Six storeys"), mark("Hinges spread through a tall frame until it sways over.")),
    "two-storeys": (mark("Two storeys"), mark("Hinge by hinge, and by limit analysis: the same load.")),
    "clamped-beam": (mark("Clamped beam"), mark("The textbook's plastic collapse, to check with a pencil.")),
    "vogel-portal": (mark("Vogel's portal"), mark("The benchmark for steel that yields as the frame leans.")),
    "circular-arch": (
        mark("Semicircular arch"),
        mark("Perfect, it stays symmetric. A little crooked, it sways."),
    ),
    "lee-frame": (mark("Lee frame"), mark("A slender frame that snaps through, and then snaps back.")),
    "star-dome": (mark("Star dome"), mark("The crown of a shallow dome pops inside out.")),
    "toggle": (mark("Two-bar toggle"), mark("Two bars snap through under a step, a ramp or a pulse.")),
    "truss-arch": (mark("Truss arch"), mark("A load is dropped on an arch, and sets it swinging.")),
}
"""The title and the sentence of each sample, by the name of its file, in the order of the gallery."""


class SamplesPanel(QtWidgets.QWidget):
    """Emits `chosen` with the place of the sample that is clicked."""

    chosen = Signal(int)

    def __init__(self, documents: Sequence[Path]) -> None:
        """Each of the `documents` has its picture beside it, as a PNG file."""
        super().__init__()
        self.list = QtWidgets.QListWidget()
        self.list.setWordWrap(True)
        self.list.setSpacing(2)
        self.list.setIconSize(QtCore.QSize(*PICTURE_SIZE))
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarAlwaysOff)
        self.list.setVerticalScrollMode(QtWidgets.QAbstractItemView.ScrollPerPixel)
        self.list.setMinimumHeight(2 * PICTURE_SIZE[1])
        for path in documents:
            title, sentence = SAMPLES[path.stem]
            picture = QtGui.QIcon(str(path.with_suffix(".png")))
            self.list.addItem(QtWidgets.QListWidgetItem(picture, f"{tr(title).upper()}\n{tr(sentence)}"))
        self.list.clicked.connect(lambda index: self.chosen.emit(index.row()))
        self.list.activated.connect(lambda index: self.chosen.emit(index.row()))
        box = QtWidgets.QVBoxLayout(self)
        box.setContentsMargins(0, 0, 0, 0)
        box.addWidget(plain_label(tr("Click a sample to open a copy of it, already solved."), wrap=True))
        box.addWidget(self.list, 1)
