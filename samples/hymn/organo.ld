// The organ's two staves are made from the voices, and follow every change to them.
- reduction: soprano, alto, tenore, basso
