"""The calculation of one member to its code, and the mode in which that member buckles."""

from collections.abc import Sequence
from html import escape
from typing import Any

from strutwork.analyses.answer import utilisation_in_words
from strutwork.analyses.design_scope import TITLES
from strutwork.codes.working import WorkingLine, with_subscripts
from strutwork.design.code_check import member_checks
from strutwork.design.member_checks import Calculation
from strutwork.figures.member_mode import MemberModeFigures
from strutwork.figures.result_figure import ResultFigures
from strutwork_panels.qt import QtWidgets, Signal, tr
from strutwork_panels.results.widgets import choice, column, refill, silenced, waiting
from strutwork_panels.sentences import said
from strutwork_panels.widgets import plain_label, row


class CalculationTab(QtWidgets.QWidget):
    """The tab of a member's calculation, which opens on the governing check and load.

    Nothing is worked out while it is hidden.
    """

    mode_chosen = Signal(object)
    """Emitted with the `MemberModeFigures` to show in place of the result, or None."""

    def __init__(self) -> None:
        super().__init__()
        self._member: str | None = None
        self._listed: str | None = None
        self._calculations: dict[str, Calculation] = {}
        self.heading = plain_label(wrap=True)
        self.other_limit = plain_label(wrap=True)
        self.check = choice(self._show_check)
        self.load = choice(self._work_out)
        self.mode = QtWidgets.QToolButton(text=tr("Buckled shape"), checkable=True)
        self.mode.setToolTip(tr("Show how this member buckles, with its profile twisting"))
        self.mode.toggled.connect(lambda *_: self._show_mode())
        self.whole_mode = QtWidgets.QPushButton(checkable=True)
        self.whole_mode.setToolTip(tr("Show the first mode in which the whole structure buckles"))
        self.whole_mode.toggled.connect(self._show_whole_mode)
        self.text = QtWidgets.QTextBrowser(openLinks=False)
        loads = row(self.load, self.mode)
        loads.layout().setStretch(0, 1)
        self._parts = self.check, loads, self.text
        column(self, self.whole_mode, self.heading, self.other_limit, *self._parts).addStretch()
        self.layout().setStretchFactor(self.text, 1)

    def show_result(self, figures: ResultFigures) -> bool:
        """False if it was not checked to a code."""
        self._figures = figures
        self._listed = ""
        self.mode.setChecked(False)
        self.whole_mode.setChecked(False)
        lowest = figures.result.details.get("buckling")
        self.whole_mode.setVisible(bool(lowest))
        if lowest:
            factor = figures.units.number(lowest["load_factor"], digits=3)
            self.whole_mode.setText(tr("Whole structure: buckles at {factor}").format(factor=factor))
        return "code" in figures.result.details

    def follow(self, member: str | None) -> None:
        self._member = member
        self._refresh()

    def showEvent(self, event: Any) -> None:
        self._refresh()

    def hideEvent(self, event: Any) -> None:
        self.whole_mode.setChecked(False)
        self.mode.setChecked(False)

    def _refresh(self) -> None:
        checks = member_checks(self._figures.result) if self.isVisible() else None
        if checks and self._member != self._listed:
            self._listed = self._member
            refill(
                self.load, {None: tr("Under its worst load"), **{load: load for load in checks.loads}}, None
            )
            refill(self.check, {}, None)
            self._work_out()

    def _work_out(self) -> None:
        result = self._figures.result
        checks = member_checks(self._figures.result)
        found: Sequence[Calculation] = ()
        if checks and self._member:
            with waiting():
                found = checks.calculation(self._member, self.load.currentData())
            section = result.model.section_of(result.model.members[self._member])
            name = said(self._figures.names.of(self._member))
            heading = f"{name}: {section.profile.name}" if section.profile else name
            if reason := self._why_unchecked():
                # The rules do not hold for it, so a number under 1 would promise too much.
                found = [each for each in found if each.utilisation > 1]
                text = (
                    tr("{member} FAILS, and is not checked in full: {reason}.")
                    if found
                    else tr("{member} is not checked: {reason}.")
                )
                heading = text.format(member=heading, reason=said(reason))
            elif not found:
                heading = tr("{member} is not checked. See the notes.").format(member=heading)
            self.heading.setText(heading)
        else:
            self.heading.setText(tr("Click a member in the view to see its calculation."))
        self.other_limit.setText(self._governing_limit())
        self.other_limit.setVisible(bool(self.other_limit.text()))
        self._calculations = {each.check: each for each in sorted(found, key=lambda each: -each.utilisation)}
        titles = {
            key: f"{self._utilisation(each.utilisation)}   {said(each.title)}"
            for key, each in self._calculations.items()
        }
        refill(self.check, titles, self.check.currentData())
        for part in self._parts:
            part.setVisible(bool(found or self.load.currentData()))
        self._show_check()

    def _utilisation(self, value: float) -> str:
        return self._figures.units.local(utilisation_in_words(value))

    def _why_unchecked(self) -> str:
        return self._figures.result.details.get("unchecked_members", {}).get(self._member, "")

    def _governing_limit(self) -> str:
        """Where the member has its colour from a limit that is not the code's, such as its deflection."""
        for piece in self._figures.result.details.get("physical_members", ()):
            decides = piece["utilisation"] > 1 or not self._why_unchecked()
            if self._member in piece["members"] and piece["limit"] not in ("code", "") and decides:
                return tr("The limit on {limit} governs: {utilisation}, under {load}.").format(
                    limit=said(TITLES[piece["limit"]]),
                    utilisation=self._utilisation(piece["utilisation"]),
                    load=piece["load"],
                )
        return ""

    def _show_check(self) -> None:
        calculation = self._calculations.get(self.check.currentData())
        self.text.setHtml(_as_html(calculation) if calculation else "")
        self._show_mode()

    def _show_whole_mode(self, shown: bool) -> None:
        result = self._figures.result
        with waiting():
            checks = member_checks(result) if shown else None
            mode = checks.lowest_mode() if checks else None
        if not mode:
            self.mode_chosen.emit(None)
            return
        with silenced(self.mode):
            self.mode.setChecked(False)
        remark = self._remark(result.details["buckling"]["load"], mode.factor)
        caption = tr("Buckling of the whole structure"), remark
        self.mode_chosen.emit(MemberModeFigures(result.model, mode, caption, mode.member.tolist()))

    def _remark(self, load: str, factor: float) -> str:
        text = tr("{load} · elastic critical factor {factor}")
        return text.format(load=load, factor=self._figures.units.number(factor, digits=3))

    def _show_mode(self) -> None:
        with silenced(self.whole_mode):
            self.whole_mode.setChecked(False)
        figures = self._mode_figures() if self.isVisible() else None
        self.mode.setEnabled(figures is not None)
        if figures is None:
            with silenced(self.mode):
                self.mode.setChecked(False)
        self.mode_chosen.emit(figures if self.mode.isChecked() else None)

    def _mode_figures(self) -> MemberModeFigures | None:
        """The buckling mode of the chosen check, or else of the most utilised check that has one."""
        result = self._figures.result
        checks = member_checks(self._figures.result)
        titles = {
            "bending": tr("Lateral-torsional buckling of {member}"),
            "compression": tr("Buckling of {member}"),
        }
        by_use = [key for key in self._calculations if key in titles]
        for key in sorted(by_use, key=lambda key: key != self.check.currentData()):
            load = self._calculations[key].load
            if checks and self._member and (mode := checks.mode(self._member, key, load)):
                caption = (
                    titles[key].format(member=said(self._figures.names.of(self._member))),
                    self._remark(load, mode.factor),
                )
                piece = checks.pieces[checks.framing.piece_of[result.model.member_index[self._member]]]
                return MemberModeFigures(result.model, mode, caption, piece.members)
        return None


def _as_html(calculation: Calculation) -> str:
    """The outcome, and then a paragraph a step, since the panel is too narrow for a table."""
    heading = f"<p><b>{escape(calculation.clause)}</b> · {escape(calculation.load)}</p>"
    steps = [_paragraph(line) for line in calculation.lines]
    return "".join([heading, *steps[-1:], "<hr>", *steps])


def _paragraph(line: WorkingLine) -> str:
    remarks = (said(each) for each in (line.meaning, line.condition, line.clause) if each)
    remark = " · ".join(map(with_subscripts, remarks))
    terms = [with_subscripts(each) for each in (line.symbol, line.formula, line.numbers) if each]
    equation = " = ".join([*terms, f"<b>{escape(line.result)}</b>"])
    above = f"<small><i>{remark}</i></small><br>" if remark else ""
    return f'<p style="margin: 4px 0">{above}{equation}</p>'
