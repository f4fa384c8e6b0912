"""What the dock does: from clicks and edits to crossings, studies and files."""
