"""What holds each line: stated restraints, measured joints, and a plane model's listed holds."""
