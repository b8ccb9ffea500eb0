from bridge.status import Status
from bridge.ua.statuses import CODES


def test_each_status_has_the_code_of_its_spelling():
    assert [CODES[each].name for each in Status] == [each.spelling for each in Status]
