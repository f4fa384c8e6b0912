"""What every calculation shares: the case that goes in, the sheet it is worked on, the assessment that comes out."""
