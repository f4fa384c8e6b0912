"""From layers to crossings. Sources are made in the main thread; everything else may run in a worker."""
