"""From layers to arrays. Sources are made in the main thread; everything else may run in a worker."""
