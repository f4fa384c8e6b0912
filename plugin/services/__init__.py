"""Open Dutch data, fetched into files. Nothing here contacts a service until `fetch_open_data` is called."""
