"""Reading a measured curve, such as load against deflection, from a test rig's log."""
