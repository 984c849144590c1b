"""Load a folder into the one Problem that the rest of the judge works on."""
