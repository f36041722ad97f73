"""Every cell function and command of the first release, timed beside today's."""
