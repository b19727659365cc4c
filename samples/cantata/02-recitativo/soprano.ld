8r ::Watchman:: f'bc4d8rb
ccde4c8rc
4e8dc4b8rb
4d(8cb)4ar
> The night is gone, the hills are edged with gold.
> A-wake and a-rise, the day is here!
