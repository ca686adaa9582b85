"""Dates and times in files, in ISO form. One that is impossible or in doubt is left blank: it never stops a file."""

from __future__ import annotations

import re
from collections.abc import Iterable
from datetime import date
from functools import lru_cache

from ..core.messages import InputError
from ..core.text.dates import DECIMAL_YEAR, full_year, read_days

_DATE = re.compile(r"(?<![\d./-])(?:\d{4}-\d\d-\d\d|\d\d?([./-]) ?\d\d?\1 ?(?:19|20)\d\d)(?![\d/-])")
_TIME = re.compile(r"([01]?[0-9]|2[0-3])[:.h]?([0-5][0-9])(:[0-5][0-9])?")


def iso_day(year: str, month: str, day: str) -> str:
    """For a format whose order of the three is known.

    >>> iso_day("31", "5", "03"), iso_day("2031", "13", "1")
    ('2031-05-03', '')
    """
    try:
        return date(full_year(year), int(month), int(day)).isoformat()
    except (ValueError, OverflowError):
        return ""


@lru_cache(maxsize=2048)
def iso_time(text: str) -> str:
    """
    >>> iso_time("9.05"), iso_time("1314"), iso_time("13:11:04"), iso_time("15.0 C")
    ('09:05', '13:14', '13:11:04', '')
    """
    found = _TIME.fullmatch(text)
    return f"{found[1]:0>2}:{found[2]}{found[3] or ''}" if found else ""


def iso_days(labels: Iterable[str]) -> dict[str, str]:
    """The day of each label, where people wrote them. A decimal year stays as it is.

    One label that can be read only one way settles the order of day and month for all.

    >>> iso_days(["3/5/2031", "17/5/2031", "2010.25"]), iso_days(["3/5/2031"])
    ({'3/5/2031': '2031-05-03', '17/5/2031': '2031-05-17', '2010.25': '2010.25'}, {'3/5/2031': ''})
    """
    days = {label: label if DECIMAL_YEAR.fullmatch(label) else "" for label in labels}
    others = [label for label, year in days.items() if not year]
    try:
        moments = read_days(others)
    except InputError:
        return days
    days.update((label, moment.date().isoformat()) for label, moment in zip(others, moments) if moment)
    return days


def date_in(text: str) -> str:
    """The first date in a title or a remark, as it is written there.

    >>> date_in("LINE : 1   DATE : 17/ 9/2020  9:05"), date_in("BM 1.2.3")
    ('17/ 9/2020', '')
    """
    found = _DATE.search(text[:500])
    return found[0] if found else ""
