"""Tasks of CMS, in the Italian format with a task.yaml."""
