"""A real Dask scheduler and two workers, on loopback."""

import contextlib
import os
import pickle
import socket
import subprocess
import sys
import time

import pytest
from distributed import Client

import ndnp
from ndnp import limits
from ndnp.reports.render import render
from ndnp.version import VERSION
from ndnp.work import cluster as cluster_module
from ndnp.work.runner import Runner, Task
from small_batch import write_small_batch
from support import FAULTY_SAMPLE, PAGE, SAMPLE, flip_bit, run_ndnp


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


class Cluster:
    def __init__(self, folder):
        self.address, self._folder = f"tcp://127.0.0.1:{free_port()}", folder
        self.processes = []
        self._dask("scheduler", "--port", self.address.rpartition(":")[2])
        self.client = Client(self.address, timeout=120, set_as_default=False)

    def add_workers(self, count):
        wanted = len(self.client.nthreads()) + count
        for _ in range(count):
            self._dask("worker", self.address, "--nthreads", "1", "--no-nanny")
        self.client.wait_for_workers(wanted, timeout=120)

    def _dask(self, *arguments):
        loopback = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")
        # The workers have a home of their own, with no key in it.
        environment = {**os.environ, "NDNP_HOME": str(self._folder / "home")}
        command = [sys.executable, "-m", "dask", *arguments, *loopback]
        self.processes.append(
            subprocess.Popen(command, cwd=self._folder, env=environment, stderr=subprocess.DEVNULL)
        )

    def close(self):
        self.client.close()
        for process in reversed(self.processes):
            process.kill()
            process.wait()


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    with contextlib.closing(Cluster(tmp_path_factory.mktemp("dask"))) as running:
        running.add_workers(2)
        yield running


@pytest.mark.slow
def test_the_report_equals_the_local_one(cluster, validate):
    result = run_ndnp("validate", FAULTY_SAMPLE, "--format", "json", "--scheduler", cluster.address)
    assert (result.returncode, result.stderr) == (1, "")
    assert result.stdout.encode() == render(validate(FAULTY_SAMPLE), "json")


def test_sign_and_verify_with_the_key_on_the_client_alone(cluster, batch, verify, monkeypatch):
    sent, submit = [], cluster_module.Cluster.submit

    def spy(self, fn, *arguments):
        sent.append(pickle.dumps(arguments))
        return submit(self, fn, *arguments)

    monkeypatch.setattr(cluster_module.Cluster, "submit", spy)
    assert ndnp.sign(batch, scheduler=cluster.address).counts["signed"] == 8
    assert ndnp.sign(batch, scheduler=cluster.address).counts["kept"] == 8
    assert sent and not any(b"SigningKey" in task or b"PRIVATE" in task for task in sent)
    assert ndnp.verify(batch, scheduler=cluster.address, spot_check=50).ok
    flip_bit(batch / f"{PAGE}.tif")
    report = ndnp.verify(batch, scheduler=cluster.address)
    assert not report.ok and report == verify(batch)


@pytest.mark.slow
def test_a_worker_killed_in_the_middle(cluster, validate):
    victim = cluster.processes[-1]

    def kill(progress):
        if progress.done:
            victim.kill()

    report = ndnp.validate(FAULTY_SAMPLE, SAMPLE, scheduler=cluster.address, progress=kill)
    assert victim.wait(10) != 0
    assert report == validate(FAULTY_SAMPLE, SAMPLE)
    cluster.add_workers(1)


@pytest.mark.slow
def test_a_task_that_hangs_or_crashes_costs_only_itself(cluster, monkeypatch):
    with Runner(scheduler=cluster.address) as runner:
        [crashed] = runner.run([Task(os.abort, ())])
        monkeypatch.setattr(limits, "TASK_SECONDS", 0.5)
        hung, sound = runner.run([Task(time.sleep, (600,)), Task(abs, (-1,))])
    assert "crashed" in crashed.cause and "more than 0.5 seconds" in hung.cause and sound == 1


def test_a_sweep_and_detached_signatures(cluster, tmp_path):
    write_small_batch(tmp_path / "drive" / "batch_sample_valid")
    options = {"scheduler": cluster.address, "detached": tmp_path / "signatures"}
    assert ndnp.sign(tmp_path / "drive", **options).ok
    report = ndnp.verify(tmp_path / "drive", signatures_only=True, **options)
    assert report.ok and [batch.signature for batch in report.batches] == ["good"]


def test_a_worker_of_another_version_is_refused(cluster):
    def pretend(version):
        import ndnp.work.cluster

        ndnp.work.cluster.VERSION = version

    def upgrade_in_mid_run(_):
        cluster.client.run(pretend, "9.9")

    try:
        with pytest.raises(ndnp.NdnpError, match=r"A worker runs ndnp 9\.9"):
            ndnp.validate(SAMPLE, scheduler=cluster.address, progress=upgrade_in_mid_run)
        with pytest.raises(ndnp.NdnpError, match=r"worker tcp://\S+ runs ndnp 9\.9"):
            ndnp.validate(SAMPLE, scheduler=cluster.address)
    finally:
        cluster.client.run(pretend, VERSION)


def test_a_worker_with_another_profile_is_refused(cluster, tmp_path, monkeypatch):
    profile = tmp_path / "house.toml"
    profile.write_text('[rules."tiff.resolution"]\nmin = 200')
    submit = cluster_module.Cluster.submit

    def edit_then_submit(*arguments):
        profile.write_text('[rules."tiff.resolution"]\nmin = 100')
        return submit(*arguments)

    monkeypatch.setattr(cluster_module.Cluster, "submit", edit_then_submit)
    with pytest.raises(ndnp.NdnpError, match="another profile"):
        ndnp.validate(SAMPLE, profile=profile, scheduler=cluster.address)


@pytest.mark.parametrize("scheme", ["tcp", "tls", "misspelt"])
@pytest.mark.slow
def test_an_unreachable_scheduler(scheme):
    # Bound but not listening, so that nothing else can be at this address.
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        address = f"{scheme}://127.0.0.1:{held.getsockname()[1]}"
        result = run_ndnp("validate", SAMPLE, "--scheduler", address)
    assert result.returncode == 2
    assert result.stderr.startswith(f"ndnp: Cannot reach the Dask scheduler at {address}")
    assert result.stderr.count("\n") == 1


@pytest.mark.slow
def test_a_cluster_that_has_no_worker_or_goes_away(tmp_path, monkeypatch):
    monkeypatch.setattr(cluster_module, "NO_WORKER_SECONDS", 0.5)
    with contextlib.closing(Cluster(tmp_path)) as own:
        with pytest.raises(ndnp.NdnpError, match="has had no worker"):
            ndnp.validate(SAMPLE, scheduler=own.address)
        own.add_workers(1)
        with pytest.raises(ndnp.NdnpError, match="was lost"):
            ndnp.validate(SAMPLE, scheduler=own.address, progress=lambda _: own.processes[0].kill())
