"""Validation with the `shacl` package, which is written in Rust."""

import re

import shacl

from kg.validate.engines import Engine, Result, unusable_shapes

_ONE_PROPERTY = re.compile(r"<[^<>]*>")


def start(shapes: str) -> Engine:
    """Compiles the shapes once."""
    try:
        compiled = shacl.Shapes.from_text(shapes, "ntriples")
    except ValueError as error:
        raise unusable_shapes(error) from error

    def validate(triples: str) -> list[Result]:
        try:
            return [_result(result) for result in compiled.validate_text(triples, "ntriples").results]
        except ValueError as error:
            raise unusable_shapes(error) from error

    return validate


def _result(result: shacl.Result) -> Result:
    return Result(
        focus=result.focus_node,
        path=result.path if result.path and _ONE_PROPERTY.fullmatch(result.path) else None,
        value=result.value,
        shape=(result.source_shape or "").strip("<>"),
        component=result.component.removesuffix("ConstraintComponent"),
        severity=result.severity,
    )
