"""What a student is shown: the steps, the dual and a picture."""
