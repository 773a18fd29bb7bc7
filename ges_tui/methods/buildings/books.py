"""The accounts of every site, kept between calculations with the engine that made them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain

from ges_tui.catalog import releases
from ges_tui.core.answers import Answers
from ges_tui.methods.buildings.accounts import SiteAccounts, accounts_of
from ges_tui.methods.buildings.consumption import Consumption
from ges_tui.methods.buildings.memo import Memo
from ges_tui.methods.buildings.periods import Period
from ges_tui.methods.buildings.rates import Rates
from ges_tui.methods.buildings.sites import Site
from ges_tui.methods.common.factors_step import engine_for, own_factors

Inputs = tuple[Site, Sequence[Consumption]]


@dataclass(eq=False)
class _Books:
    context: object
    rates: Rates
    memo: Memo[str, Inputs, SiteAccounts] = field(default_factory=Memo)
    needs: list[object] = field(default_factory=list)


_kept: dict[None, _Books] = {}


def keep_books(
    session: Answers, sites: Mapping[str, Inputs], periods: Sequence[Period]
) -> tuple[Rates, dict[str, SiteAccounts]]:
    """An engine remembers every factor and warning, so it serves again only for the same needs."""
    factors = session["factors"]
    context = (factors.raw, releases.release(factors["set"]), periods)
    books = _kept.pop(None, None)  # so that a refusal leaves no half-used engine behind
    if books and books.context == context:
        accounts, needs = _count(books, sites, periods)
        if needs == books.needs:
            _kept[None] = books
            return books.rates, accounts
    books = _Books(context, Rates(engine_for(session), own_factors(factors["supplier_factors"])))
    accounts, books.needs = _count(books, sites, periods)
    _kept[None] = books
    return books.rates, accounts


def _count(
    books: _Books, sites: Mapping[str, Inputs], periods: Sequence[Period]
) -> tuple[dict[str, SiteAccounts], list[object]]:
    accounts = books.memo.map(lambda _, given: accounts_of(*given, periods, books.rates), sites)
    return accounts, list(dict.fromkeys(chain(*[each.needs for each in accounts.values()])))
