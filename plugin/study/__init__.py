"""The study: one GeoPackage with the crossings, their results, the parallel pipes and the rules."""
