"""The forces that a check asks for, and the combination that each one comes from."""

from collections.abc import Iterator, Sequence

from tirant._loading.combinations import Combination
from tirant._loading.effects import BESIDE_N, Effect
from tirant._loading.extremes import COMPRESSION, TENSION
from tirant._loading.loads import LimitState, Loads
from tirant._members.members import Member
from tirant._records.watching import Reads, watching
from tirant._rulesets.ruleset import Ruleset
from tirant._rulesets.selectable import Check
from tirant._text.dimensions import FORCE
from tirant._text.messages import Message
from tirant._verification.combining import Combiner
from tirant._verification.endings import Incomplete, NotApplicable
from tirant._verification.envelopes import STATE_TITLES, Envelope, compression_size, envelope
from tirant._verification.steps import Steps

ForceKey = tuple[LimitState, int]
"""A limit state, and the sign of its force."""

_RAISED_TIMES, _RAISED_BY = 100, 1e8


class Forces(Steps):
    """The part of a `Calculation` that gives forces.

    It keeps those that the last check `asked` for. In a trial, the force `raised` is given far
    greater than it is.
    """

    follows_forces = True

    def __init__(self, member: Member, ruleset: Ruleset) -> None:
        super().__init__(member, ruleset)
        self.envelopes: dict[LimitState, Envelope] = {}
        self.answered_for: set[str] = set()
        self.reads: Reads = set()
        self.asked: dict[ForceKey, float] = {}
        self.raised: ForceKey | None = None
        self._loads: Loads | None = None
        self._check: Check
        self._combination: Combination | None = None

    @property
    def loads(self) -> Loads:
        """The member's loads, with those that it makes itself."""
        if self._loads is None:
            self._loads = self.run_once("loads", Message("Actions"), "", self._own_loads)
        return self._loads

    def has(self, state: LimitState) -> bool:
        """Whether the loads give a force at that limit state."""
        return self._envelope(state) is not None

    def is_compressed(self, state: LimitState) -> bool:
        """Whether a combination of that limit state compresses the member."""
        forces = self._envelope(state)
        return forces is not None and bool(forces.least.force < 0)

    def is_pulled(self, state: LimitState) -> bool:
        """Whether a combination of that limit state pulls on the member."""
        forces = self._envelope(state)
        return forces is not None and bool(forces.greatest.force > 0)

    def tension(self, state: LimitState) -> float:
        """The greatest tension. If there is only compression, the check ends as not applicable.

        Like the three methods below, it ends the check as incomplete if the state was not given.
        """
        forces = self._required(state)
        if forces.greatest.force < 0:
            self._refuse_to_skip("compression", forces.least)
            raise NotApplicable
        return self._use(forces.greatest)

    def compression(self, state: LimitState) -> float:
        """The size of the greatest compression. If there is none, the check ends."""
        forces = self._required(state)
        if forces.least.force >= 0:
            self._refuse_to_skip("tension", forces.greatest)
            raise NotApplicable
        return self._size(forces, forces.least)

    def largest_force(self, state: LimitState) -> float:
        """The size of the largest force, of either sign."""
        forces = self._required(state)
        return self._size(forces, forces.largest)

    def extremes(self, state: LimitState, *, both: bool = True) -> Iterator[float]:
        """The greatest force, then the least if it differs; signed. Verify inside the loop.

        Without `both`, an extreme that only lessens a force of the other sign is left out.
        """
        forces = self._required(state, both=both)
        yield self._use(forces.greatest)
        if forces.least is not forces.greatest and forces.least.force != forces.greatest.force:
            yield self._use(forces.least)

    def combinations(self, state: LimitState, *beside_N: str) -> Sequence[Combination]:
        """Every combination, with its effects. Call `under` before verifying one.

        `beside_N` names the parts of an `Effect` that this check answers for, such as `M_y`.
        A member that has any other, with no check to answer for it, is incomplete.
        """
        if unknown := set(beside_N) - set(BESIDE_N):
            raise TypeError(f"an effect has no {', '.join(sorted(unknown))}")
        self._required(state)
        self.answered_for.update(beside_N)
        combine = Combiner(self, self.loads, state).every
        return self.run_once((state, "every"), STATE_TITLES[state], "", combine)

    def under(self, combination: Combination, effect: Effect | None = None) -> None:
        """The verifications that follow are those of this combination, at this station."""
        self._combination = combination if effect is None else combination._replace(force=effect.N)
        label = combination.label()
        if combination.case:
            label = Message("{title} ({case})", title=label, case=combination.case)
        self.remark(Message("Under {combination}.", combination=label))

    def _own_loads(self) -> Loads:
        with watching(self.reads):
            return self.member.actions(self)

    def _envelope(self, state: LimitState, *, both: bool = False) -> Envelope | None:
        if (key := (state, both)) in self.outputs:
            return self.recalled(key)  # type: ignore[no-any-return]
        return self.run_once(key, STATE_TITLES[state], "", lambda: self._combine(state, both))

    def _combine(self, state: LimitState, both: bool) -> Envelope | None:
        forces = envelope(self, self.loads, state, both=both)
        if forces is not None:
            self.envelopes.setdefault(state, forces)
        return forces

    def _required(self, state: LimitState, *, both: bool = False) -> Envelope:
        forces = self._envelope(state, both=both)
        if forces is not None:
            return forces
        name = Message(state.value)
        if self.loads.characteristic:
            raise Incomplete(
                Message(
                    "Ruleset {ruleset} has no rule to combine actions at {state}.",
                    ruleset=self.ruleset.name,
                    state=name,
                )
            )
        if self.loads.combined:
            raise Incomplete(
                Message(
                    "No force is given at {state}: add loads.{key}.", state=name, key=state.value
                )
            )
        raise Incomplete(Message("No load is given."))

    def _refuse_to_skip(self, method: str, other: Combination) -> None:
        """A check written for both signs must not end, unnoticed, before the one that acts."""
        code = getattr(self._check.function, "__code__", None)
        if self._combination is None and code and method in code.co_names and other.force != 0:
            raise TypeError(f"it ends before calc.{method}; write one check for each sign")

    def _use(self, combination: Combination) -> float:
        self._combination, force = combination, combination.force
        if not self.follows_forces:
            self.asked[combination.state, TENSION] = force
            return force
        key = combination.state, COMPRESSION if force < 0 else TENSION
        if key == self.raised:
            force = self.named(_RAISED_TIMES * force + _RAISED_BY * key[1], "N", FORCE)
        else:
            self.carried[id(force)] = frozenset([key])
        self.asked[key] = force
        return force

    def _size(self, forces: Envelope, combination: Combination) -> float:
        force = self._use(combination)
        if force >= 0:
            return force
        symbol = f"{forces.symbol}_c"
        size = compression_size.giving(symbol)
        return self.run_once(symbol, STATE_TITLES[combination.state], "", lambda: self(size, force))
