"""The mark of PEP 702, which Python itself has only from 3.13."""

from typing import TYPE_CHECKING

# part: _deprecated, imports: typing.TYPE_CHECKING
# Only type checkers see the mark, so that decoding old data draws no warning.
# pyright: reportDeprecated=false, reportMissingModuleSource=false
if TYPE_CHECKING:
    from typing_extensions import deprecated as _deprecated
else:
    def _deprecated(reason):
        return lambda cls: cls
