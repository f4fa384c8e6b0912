"""Widgets and map tools: they show results and emit signals."""
