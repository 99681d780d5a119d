import pickle

from hypothesis import given, settings
from hypothesis import strategies as st

from ndnp.profile.exemptions import Exemption, Exemptions


def paths_of(*names):
    return st.lists(st.sampled_from(names), min_size=1, max_size=3).map("/".join)


PATHS = paths_of("a", "b", "ab", "a.tif", "[a]")
PATTERNS = paths_of("a", "b", "data", "a.tif", "*", "**", "a**", "*.tif", "?", "[a]", "[a", "b]")


@settings(derandomize=True, max_examples=300, deadline=None, database=None)
@given(st.lists(PATTERNS, max_size=8), PATHS)
def test_the_index_finds_what_trying_every_exemption_finds(patterns, path):
    listed = [Exemption(("file.stray",), (each,), str(n)) for n, each in enumerate(patterns)]
    sent = pickle.loads(pickle.dumps(Exemptions(listed)))
    assert sent.reaching(path) == [each for each in listed if each.reaches(path)]
