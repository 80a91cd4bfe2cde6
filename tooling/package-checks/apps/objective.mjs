export default (x) => Object.values(x).reduce((sum, value) => sum + (value - 1) ** 2, 0);
