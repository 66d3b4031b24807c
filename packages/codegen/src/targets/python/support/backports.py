"""What Python itself has only from 3.12 or 3.13."""

from typing import TYPE_CHECKING

# part: _deprecated, imports: typing.TYPE_CHECKING
# Only type checkers see the mark, so that decoding old data draws no warning.
# mypy: disable-error-code="attr-defined"
# pyright: reportDeprecated=false, reportMissingModuleSource=false
if TYPE_CHECKING:
    from typing_extensions import deprecated as _deprecated
else:
    def _deprecated(reason):
        return lambda cls: cls


# part: _TypeAliasType, imports: typing.TYPE_CHECKING builtins.ImportError
# At run time, a plain alias would not say in which module to look up a quoted name.
if not TYPE_CHECKING:
    try:
        from typing_extensions import TypeAliasType as _TypeAliasType
    except ImportError:
        from typing import TypeAliasType as _TypeAliasType
