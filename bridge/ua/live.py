"""The live side of the address space: what bound nodes show, and what writing them does."""

import asyncio
from collections import defaultdict
from collections.abc import Awaitable, Callable, Iterable, Sequence
from itertools import groupby
from typing import cast

from asyncua import ua

from bridge.events import Event
from bridge.pacing import until_tick
from bridge.plant import (
    Caller,
    CallMethod,
    ControllerView,
    Outcome,
    Plant,
    SetValue,
    Subscriber,
    Tag,
)
from bridge.profile.schema import Argument
from bridge.recipes import RecipeBook
from bridge.status import Refusal, Status
from bridge.ua import readings, recipes
from bridge.ua.alarms import ua_event
from bridge.ua.bindings import Aspect, Binding
from bridge.ua.model.ids import INSTANCES
from bridge.ua.model.recipes import REPORT
from bridge.ua.nodes import Node
from bridge.ua.stack import Action, Changed, GoodValue, Result, UaEvent
from bridge.ua.statuses import CODES

_DIAGNOSTICS_PERIOD = 1.0
_ARGUMENT_TYPES = {
    "bool": ua.VariantType.Boolean,
    "int32": ua.VariantType.Int32,
    "uint16": ua.VariantType.UInt16,
    "uint32": ua.VariantType.UInt32,
    "double": ua.VariantType.Double,
    "text": ua.VariantType.String,
    "time": ua.VariantType.DateTime,
}
# Variant types that arrive as Python numbers, Booleans or text and mean just that.
_PLAIN_TYPES = range(ua.VariantType.Boolean.value, ua.VariantType.String.value + 1)


class LiveSpace:
    """The stack's Backend."""

    def __init__(self, plant: Plant, book: RecipeBook) -> None:
        self.audit, self.log_in, self.has_user = plant.audit, plant.log_in, plant.has_user
        self._plant = plant
        self._book = book
        self._monitored = _Monitored()

    def subscribe(self, changed: Changed, emit: Callable[[UaEvent], None]) -> Callable[[], None]:
        relay = _Relay(self._monitored, changed, emit)
        unsubscribe = self._plant.subscribe(relay)
        sampling = asyncio.create_task(relay.sample_diagnostics())

        def end() -> None:
            unsubscribe()
            sampling.cancel()

        return end

    def demand(self, node: Node, interval: float | None) -> None:
        binding = _binding(node)
        if binding.aspect is Aspect.VALUE:
            self._plant.demand(node, f"{binding.owner}.{binding.key}", interval)
        if interval is None:
            self._monitored.remove(node)
        elif binding.aspect in (Aspect.VALUE, Aspect.UNIT, Aspect.RANGE):
            self._monitored.add(node, self._plant.controllers[binding.owner].tags[binding.key])
        elif binding.aspect is not Aspect.TWIN:
            self._monitored.diagnostics.add(node)

    def value(self, node: Node) -> ua.DataValue:
        binding = _binding(node)
        if binding.aspect is Aspect.RECIPES:
            return recipes.reading_of(self._book, node, binding.key)
        if binding.aspect is Aspect.LINE:
            return readings.of_line(node, self._plant.lines[binding.owner], binding.key)
        controller = self._plant.controllers[binding.owner]
        match binding.aspect:
            case Aspect.VALUE:
                return readings.of_value(node, controller.tags[binding.key])
            case Aspect.UNIT:
                return readings.of_unit(controller.tags[binding.key])
            case Aspect.RANGE:
                return readings.of_range(controller, controller.tags[binding.key])
            case Aspect.IDENTITY:
                return readings.of_identity(node, controller, binding.key)
            case Aspect.CONTROLLER:
                return readings.of_controller(node, controller, binding.key)
        return readings.of_twin()

    def good_value(self, node: Node) -> GoodValue | None:
        binding = _binding(node)
        if binding.aspect is not Aspect.VALUE:
            return None
        return readings.good_value(node, self._plant.controllers[binding.owner].tags[binding.key])

    async def refresh(self, nodes: Sequence[Node], max_age: float) -> None:
        tags = [
            tag
            for binding in map(_binding, nodes)
            if (controller := self._plant.controllers.get(binding.owner))
            for tag in readings.sources(controller, binding)
        ]
        await self._plant.read(tags, max_age)

    def submit(self, caller: Caller, actions: Sequence[Action]) -> Awaitable[list[Result]]:
        work = []
        for is_recipe, run in groupby(actions, lambda a: _binding(a[0]).aspect is Aspect.RECIPES):
            submit = self._book.submit if is_recipe else self._plant.submit
            work.append(submit(caller, list(map(_wanted, run))))
        declared = [self._outputs_of(node) for node, _ in actions]

        async def results() -> list[Result]:
            nodes = (node for node, _ in actions)
            outcomes = [outcome for each in work for outcome in await each]
            return list(map(_result, nodes, outcomes, declared))

        return results()

    def is_stop(self, action: Action) -> bool:
        return self._plant.is_stop(_wanted(action))

    def _outputs_of(self, node: Node) -> Sequence[Argument]:
        binding = _binding(node)
        if binding.aspect is Aspect.RECIPES:
            return (REPORT,)
        controller = self._plant.controllers.get(binding.owner)
        command = controller.layout.commands.get(binding.key) if controller else None
        return command.outputs if command else ()

    def retained_conditions(self) -> Iterable[UaEvent]:
        events = [alarm.last_event for alarm in self._plant.alarms.needing_attention()]
        return map(ua_event, filter(None, events))

    def comment(
        self,
        condition_id: ua.NodeId,
        event_id: bytes,
        comment: ua.LocalizedText,
        user: str,
        acknowledge: bool,
    ) -> Result:
        path = str(condition_id.Identifier) if condition_id.NamespaceIndex == INSTANCES else ""
        text, locale = comment.Text or "", comment.Locale or ""
        try:
            self._plant.alarms.comment(path, event_id, text, locale, user, acknowledge)
        except Refusal as refusal:
            return Result(CODES[refusal.status], str(refusal))
        return Result(CODES[Status.GOOD])


class _Monitored:
    """The nodes that a client monitors. The stack is told of no others."""

    def __init__(self) -> None:
        self.by_aspect: dict[Aspect, dict[Tag, Node]] = defaultdict(dict)
        self.diagnostics: set[Node] = set()
        self._tags: dict[Node, Tag] = {}

    def add(self, node: Node, tag: Tag) -> None:
        self._tags[node] = tag
        self.by_aspect[_binding(node).aspect][tag] = node

    def move_to(self, controllers: Sequence[ControllerView]) -> list[Node]:
        """A changed controller has new tags, though its nodes may have stayed. Returns those."""
        tags = {controller.name: controller.tags for controller in controllers}
        moved = [node for node in self._tags if _binding(node).owner in tags]
        for node in moved:
            self.remove(node)
            self.add(node, tags[_binding(node).owner][_binding(node).key])
        return moved

    def remove(self, node: Node) -> None:
        self.diagnostics.discard(node)
        nodes = self.by_aspect[_binding(node).aspect]
        # After a reload, the node's successor may have taken its place already.
        if (tag := self._tags.pop(node, None)) and nodes.get(tag) is node:
            del nodes[tag]


class _Relay(Subscriber):
    def __init__(
        self,
        monitored: _Monitored,
        changed: Changed,
        emit: Callable[[UaEvent], None],
    ) -> None:
        self._monitored = monitored
        self._values = monitored.by_aspect[Aspect.VALUE]
        self._changed = changed
        self._emit = emit

    def tags_changed(self, controller: ControllerView, tags: Sequence[Tag]) -> None:
        if monitored := self._values:
            good = readings.good_value
            self._changed([(node, good(node, tag)) for tag in tags if (node := monitored.get(tag))])

    def scales_changed(self, controller: ControllerView, tags: Sequence[Tag]) -> None:
        for aspect in (Aspect.UNIT, Aspect.RANGE):
            self._tell(filter(None, map(self._monitored.by_aspect[aspect].get, tags)))

    def state_changed(self, controller: ControllerView) -> None:
        self._tell_diagnostics()

    def event_raised(self, event: Event) -> None:
        self._emit(ua_event(event))

    def controllers_changed(
        self, removed: Sequence[ControllerView], added: Sequence[ControllerView]
    ) -> None:
        self._tell(self._monitored.move_to(added))
        self._tell_diagnostics()

    async def sample_diagnostics(self) -> None:
        """Counters change with every frame, so they are sampled instead of announced."""
        while True:
            await asyncio.sleep(until_tick(_DIAGNOSTICS_PERIOD))
            self._tell_diagnostics()

    def _tell(self, nodes: Iterable[Node]) -> None:
        if changes := [(node, None) for node in nodes]:
            self._changed(changes)

    def _tell_diagnostics(self) -> None:
        self._tell(self._monitored.diagnostics)


def _wanted(action: Action) -> SetValue | CallMethod:
    node, given = action
    path = str(node.node_id.Identifier)
    if not isinstance(given, ua.Variant):
        return CallMethod(path, given)
    # Any other type is refused as it stands, and shows in the audit trail as it came.
    return SetValue(path, given.Value if given.VariantType.value in _PLAIN_TYPES else given)


def _result(node: Node, outcome: Outcome, declared: Sequence[Argument]) -> Result:
    outputs = [
        ua.Variant(output, _ARGUMENT_TYPES[argument.type], is_array=argument.array)
        for output, argument in zip(outcome.outputs, declared, strict=False)
    ]
    old = readings.variant(node, outcome.before)
    return Result(CODES[outcome.status], outcome.reason, old, outputs)


def _binding(node: Node) -> Binding:
    return cast(Binding, node.binding)
