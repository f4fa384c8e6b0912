"""The dike and what a burst does to it: toes, crater, safety zone and replacement wall."""
