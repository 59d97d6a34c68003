"""What is shown, and how large."""

import math
from typing import Any

from strutwork.figures.result_figure import ResultFigures
from strutwork.figures.view import View
from strutwork_panels.qt import Qt, QtWidgets, Signal, tr
from strutwork_panels.results.widgets import choice, column, refill, silenced
from strutwork_panels.widgets import plain_label, row

_NOTCHES_PER_DOUBLING = 4


class ViewControls(QtWidgets.QWidget):
    """The controls of the view. Only those that bear on the subject are in sight."""

    edited = Signal(object)
    """Emitted with a dict of the fields of the view that the user changed."""

    def __init__(self) -> None:
        super().__init__()
        self._ticks: dict[str, Any] = {}
        self.subject = choice(lambda: self._edit(subject=self.subject.currentData(), phase=1.0))
        self.on_deformed = self._tick(tr("Deformed"), tr("Draw this on the deformed shape"), "on_deformed")
        self.show_labels = self._tick(
            tr("Values"), tr("Write the extreme values on the structure"), "show_labels"
        )
        self.show_hinges = self._tick(
            tr("Hinges"), tr("Mark the plastic hinges and yielded bars"), "show_hinges"
        )

        self.all_hinges = self._tick(
            tr("Number all"), tr("Also number the hinges that are no part of the mechanism"), "all_hinges"
        )
        self.profiles = self._tick(
            tr("Profiles"), tr("Draw the real profiles, with the zones that have yielded"), "profiles"
        )
        self.magnification = QtWidgets.QDoubleSpinBox()
        self.magnification.setRange(0, 1e9)
        self.magnification.setPrefix("× ")
        self.magnification.setKeyboardTracking(False)
        self.magnification.setStepType(QtWidgets.QAbstractSpinBox.AdaptiveDecimalStepType)
        self.magnification.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        self.magnification.valueChanged.connect(lambda value: self._edit(magnification=value))
        self.fit = self._button(tr("Fit"), tr("Magnify displacements until they can be seen"), None)
        self.true_scale = self._button("1:1", tr("Draw displacements at their true size"), 1.0)
        self._scale_row = _row(
            plain_label(tr("Displacements")), self.magnification, self.fit, self.true_scale
        )

        self.size_slider = QtWidgets.QSlider(Qt.Horizontal)
        self.size_slider.setRange(-3 * _NOTCHES_PER_DOUBLING, 3 * _NOTCHES_PER_DOUBLING)
        self.size_slider.setPageStep(2)
        self.size_slider.setToolTip(tr("The size of diagrams, modes and mechanisms"))
        self.size_slider.valueChanged.connect(
            lambda notch: self._edit(size=2 ** (notch / _NOTCHES_PER_DOUBLING))
        )
        self._size_row = _row(plain_label(tr("Scale")), self.size_slider, self.all_hinges)

        box = column(self, margin=0)
        box.addWidget(
            _row(self.on_deformed, self.profiles, self.show_labels, self.show_hinges, stretched=None)
        )
        box.addWidget(self._scale_row)
        box.addWidget(self._size_row)

    def show_result(self, result_figures: ResultFigures) -> None:
        self._result_figures = result_figures
        refill(self.subject, {key: subject.title for key, subject in result_figures.subjects.items()}, None)

    def follow(self, view: View) -> None:
        """`view` is settled."""
        result = self._result_figures.result
        subject = self._result_figures.subjects[view.subject]
        swings = view.subject in ("mode", "mechanism")
        is_film = subject.style == "film"
        either_shape = subject.has_steps and subject.style != "shape" and not is_film
        magnified = subject.has_steps and not swings and bool(view.on_deformed or not either_shape)
        with silenced(self.subject, self.magnification, self.size_slider, *self._ticks.values()):
            self.subject.setCurrentIndex(self.subject.findData(view.subject))
            for field, tick in self._ticks.items():
                tick.setChecked(bool(getattr(view, field)))
            self.size_slider.setValue(round(_NOTCHES_PER_DOUBLING * math.log2(view.size)))
            if (
                magnified
                and (factor := self._result_figures.magnification(view)) != self.magnification.value()
            ):
                self.magnification.setDecimals(1 if factor >= 1 else 4)
                self.magnification.setValue(factor)
        self.on_deformed.setVisible(either_shape)
        self.show_labels.setVisible(subject.style != "structure" and (not swings or bool(result.hinges)))
        self.show_hinges.setVisible(bool(result.hinges))
        self.all_hinges.setVisible(bool(result.hinges) and view.show_hinges)
        has_profiles = any(section.profile for section in result.model.sections.values())
        self.profiles.setVisible(has_profiles and subject.style != "structure")
        self.fit.setEnabled(view.magnification is not None)
        self._scale_row.setVisible(magnified)
        self._size_row.setVisible(
            swings or (is_film and bool(result.mechanism)) or subject.style in ("diagram", "envelope")
        )

    def _edit(self, **changes: object) -> None:
        self.edited.emit(changes)

    def _tick(self, text: str, tip: str, field: str) -> Any:
        tick = self._ticks[field] = QtWidgets.QCheckBox(text)
        tick.setToolTip(tip)
        tick.toggled.connect(lambda ticked: self._edit(**{field: ticked}))
        return tick

    def _button(self, text: str, tip: str, magnification: float | None) -> Any:
        button = QtWidgets.QToolButton()
        button.setText(text)
        button.setToolTip(tip)
        button.clicked.connect(lambda *_: self._edit(magnification=magnification))
        return button


def _row(*parts: Any, stretched: int | None = 1) -> Any:
    holder = row(*parts)
    if stretched is None:
        holder.layout().addStretch()
    else:
        holder.layout().setStretch(stretched, 1)
    return holder
