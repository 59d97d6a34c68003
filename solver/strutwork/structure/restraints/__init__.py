"""What holds each line of a structure: stated restraints, measured joints, and a plane model's listed holds."""
