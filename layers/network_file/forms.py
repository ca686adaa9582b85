"""The forms and styles of a network's own layers."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsDefaultValue, QgsEditorWidgetSetup, QgsFieldConstraints

from ...core.network.network import Role
from ...core.units import Unit
from ...report.drawing.palette import INK, MUTED
from ...report.wording import ROLES
from ..symbols import marker, role_rules, rule, set_labels, set_rules, stroke, with_arrow
from ..translation import say, tr
from .package import BENCHMARKS, LINES, UNIT_SUFFIXES, table_columns

_HARD = QgsFieldConstraints.ConstraintStrength.ConstraintStrengthHard
_SOFT = QgsFieldConstraints.ConstraintStrength.ConstraintStrengthSoft


def dress_benchmarks(layer: Any, unit: Unit) -> None:
    _name_fields(layer, BENCHMARKS, unit)
    place, height = layer.fields().indexOf, "height" + UNIT_SUFFIXES[unit]
    for constraint in (
        QgsFieldConstraints.Constraint.ConstraintNotNull,
        QgsFieldConstraints.Constraint.ConstraintUnique,
    ):
        layer.setFieldConstraint(place("id"), constraint, _HARD)
    roles = [{say(ROLES[role]): role.word} for role in Role]
    layer.setEditorWidgetSetup(place("role"), QgsEditorWidgetSetup("ValueMap", {"map": roles}))
    layer.setDefaultValueDefinition(place("role"), QgsDefaultValue("'new'"))
    needs_height = f"\"{height}\" IS NOT NULL OR coalesce(\"role\", '') NOT IN ('fixed', 'weighted', 'check')"
    _constrain(layer, height, needs_height, tr("This role needs a height."))
    _keep_positive(layer, "sigma_mm", "equiv_km")
    layer.setDisplayExpression('"id"')
    new = rule(say(ROLES[Role.NEW]), "coalesce(\"role\", '') IN ('', 'new')", marker("circle", 1.6, INK))
    set_rules(layer, [new, *role_rules(roles=set(Role) - {Role.NEW})])
    set_labels(layer, '"id"')


def dress_lines(layer: Any, unit: Unit) -> None:
    _name_fields(layer, LINES, unit)
    place, dh = layer.fields().indexOf, "dh" + UNIT_SUFFIXES[unit]
    _constrain(layer, "from_id", "trim(\"from_id\") <> ''", tr("A line joins two different benchmarks."))
    different = 'trim("to_id") <> \'\' AND "to_id" IS NOT "from_id"'
    _constrain(layer, "to_id", different, tr("A line joins two different benchmarks."))
    _constrain(layer, dh, f'"{dh}" IS NOT NULL', tr("Only a planned line has no dh."), _SOFT)
    _keep_positive(layer, "length_km", "sigma_mm", "setups")
    layer.setEditorWidgetSetup(place("enabled"), QgsEditorWidgetSetup("CheckBox", {}))
    layer.setDefaultValueDefinition(place("enabled"), QgsDefaultValue("true"))
    layer.setDisplayExpression('concat("from_id", \' → \', "to_id")')
    enabled = 'coalesce("enabled", true)'
    kinds = (
        (tr("Section"), f'{enabled} AND "{dh}" IS NOT NULL', stroke(MUTED, 0.25)),
        (tr("Not yet measured"), f'{enabled} AND "{dh}" IS NULL', stroke(MUTED, 0.35, "dot")),
        (tr("Disabled"), f"NOT {enabled}", stroke("#b9c0c7", 0.25, "dash")),
    )
    set_rules(layer, [rule(text, test, with_arrow(symbol)) for text, test, symbol in kinds])


def _name_fields(layer: Any, table: str, unit: Unit) -> None:
    """Numbers are typed as text, because a spin box would round what it shows, and store that."""
    place = layer.fields().indexOf
    layer.setEditorWidgetSetup(place("fid"), QgsEditorWidgetSetup("Hidden", {}))
    for column in table_columns(table, unit):
        layer.setFieldAlias(place(column.name), column.alias)
        layer.setEditorWidgetSetup(place(column.name), QgsEditorWidgetSetup("TextEdit", {}))


def _constrain(layer: Any, field: str, expression: str, description: str, strength: Any = _HARD) -> None:
    place = layer.fields().indexOf(field)
    layer.setConstraintExpression(place, expression, description)
    layer.setFieldConstraint(place, QgsFieldConstraints.Constraint.ConstraintExpression, strength)


def _keep_positive(layer: Any, *fields: str) -> None:
    for field in fields:
        _constrain(layer, field, f'"{field}" IS NULL OR "{field}" > 0', tr("Enter a positive number."))
