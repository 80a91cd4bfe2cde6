// Trains a network with one hidden layer to follow sin(3x), and yields its error on other points after each epoch.
const EPOCHS = 30;
const target = (x) => Math.sin(3 * x);
// Steps of the golden ratio spread points over -1 to 1 in a mixed order.
const spread = (count, offset) => Array.from({ length: count }, (_, i) => 2 * ((offset + i * 0.618034) % 1) - 1);
const training = spread(60, 0);
const validation = spread(40, 0.31);

function predict(units, x) {
  return units.reduce((sum, { slope, bias, weight }) => sum + weight * Math.tanh(slope * x + bias), 0);
}

function learn(units, x, rate) {
  const error = predict(units, x) - target(x);
  for (const unit of units) {
    const activation = Math.tanh(unit.slope * x + unit.bias);
    const gradient = error * unit.weight * (1 - activation ** 2);
    unit.weight -= rate * error * activation;
    unit.slope -= rate * gradient * x;
    unit.bias -= rate * gradient;
  }
}

export default function* train({ rate, decay, width, scale }) {
  const units = spread(width, 0.17).map((place) => ({ slope: scale, bias: scale * place, weight: 0 }));
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    for (const x of training) learn(units, x, rate * decay ** epoch);
    const squares = validation.reduce((sum, x) => sum + (predict(units, x) - target(x)) ** 2, 0);
    yield Math.sqrt(squares / validation.length);
  }
}
