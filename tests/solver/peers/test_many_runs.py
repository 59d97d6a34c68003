"""Runs side by side give what they give one after another."""

import json

import pytest
from distributed import LocalCluster

from strutwork.cli import main, workers
from support.models import portal


@pytest.fixture
def results_with(tmp_path, capsys):
    data = portal([{"member": "BC", "qy": -20}])
    data["materials"]["steel"].pop("fy")
    data["analyses"] = {
        "path": {"type": "nonlinear", "load": "main", "stop": {"load_factor": 1}},
        "refused": {"type": "collapse", "load": "main"},
        "scan": {
            "type": "member-loss",
            "load": "main",
            "scan": True,
            "plastic": False,
            "duration": 0.02,
            "dt": 0.002,
        },
    }
    (tmp_path / "m.json").write_text(json.dumps(data))

    def results(*options):
        assert main(["run", str(tmp_path / "m.json"), "--json", "-", *options]) == 2
        output, messages = capsys.readouterr()
        assert "fy" in messages
        analyses = json.loads(output)["analyses"]
        assert list(analyses) == ["path", "scan"]
        return analyses

    return results


def test_local_processes(results_with):
    assert results_with("--jobs", "2") == results_with()


def test_a_dask_cluster(results_with):
    with LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None) as cluster:
        assert results_with("--scheduler", cluster.scheduler_address) == results_with()


def test_a_dask_scheduler_with_no_workers_says_so(tmp_path, capsys, monkeypatch):
    monkeypatch.setattr(workers, "_PATIENCE", 2)
    data = portal([{"member": "BC", "qy": -20}]) | {"analyses": {"it": {"type": "linear", "load": "main"}}}
    (tmp_path / "m.json").write_text(json.dumps(data))
    with LocalCluster(n_workers=0, host="127.0.0.1", dashboard_address=None) as cluster:
        assert main(["run", str(tmp_path / "m.json"), "--scheduler", cluster.scheduler_address]) == 2
    assert "has no workers" in capsys.readouterr().err
