"""What the scripts that run peers share: Tieline's tables in, and a summary out."""

import json
from pathlib import Path

import pandas as pd

IDS = dict.fromkeys(["id", "bus", "from", "to"], str)


def read_table(folder, name):
    """The rows that are in service, by id; none if there is no such table."""
    path = Path(folder) / f"{name}.csv"
    if not path.exists():
        return pd.DataFrame()
    table = pd.read_csv(path, dtype=IDS).set_index("id")
    return table[table.in_service] if "in_service" in table else table


def read_series(folder):
    series = pd.read_csv(Path(folder) / "series.csv", index_col="time")
    return series.set_axis(pd.to_datetime(series.index).tz_localize(None))


def write_summary(folder, solve_seconds, **metrics):
    """In the form of Tieline's own, so that one reader serves both."""
    Path(folder).mkdir(parents=True, exist_ok=True)
    summary = {"seconds": {"solve": solve_seconds}, "metrics": metrics}
    (Path(folder) / "summary.json").write_text(json.dumps(summary))
