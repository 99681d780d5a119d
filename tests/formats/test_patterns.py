"""The quick searches give what Python's own do."""

from random import Random

from ndnp.formats.patterns import count, find


def test_count_and_find_agree_with_those_of_bytes():
    random, found = Random(1), 0
    for _ in range(5000):
        data = bytes(random.choices(b"ab\0\xff", k=random.choice([0, 5, 63, 64, 65, 300])))
        text = bytes(random.choices(b"ab\0\xff", k=random.randint(1, 5)))
        at = random.randrange(len(data) + 1)
        text = data[at : at + 70] if at % 7 == 1 and at < len(data) else text
        span = random.randint(0, len(data) + 2), random.randint(0, len(data) + 2)
        for limits in ((), span[:1], span):
            assert count(data, text, *limits) == data.count(text, *limits)
            assert find(data, text, *limits) == data.find(text, *limits)
        found += text in data
    assert 1000 < found < 4000
