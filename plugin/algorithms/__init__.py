"""The Processing provider and its algorithms. They load as QGIS starts, so heavy imports wait for a run."""
