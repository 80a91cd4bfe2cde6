// A shop's mean daily cost over a year of random demand. Each call has another year, so its value varies.
const DAYS = 365;
const MOST_DEMAND = 20;
const DELIVERY_DAYS = 3;
const COSTS = { order: 60, itemHeld: 0.2, saleLost: 8 };

// Park and Miller's generator, so that the example repeats.
let state = 1;
const random = () => (state = (state * 48271) % 2147483647) / 2147483647;

export default function dailyCost({ reorderAt, orderSize }) {
  let stock = orderSize;
  let deliveryDay;
  let cost = 0;
  for (let day = 0; day < DAYS; day++) {
    if (day === deliveryDay) {
      stock += orderSize;
      deliveryDay = undefined;
    }
    const demand = Math.floor(random() * (MOST_DEMAND + 1));
    const sold = Math.min(stock, demand);
    stock -= sold;
    cost += COSTS.itemHeld * stock + COSTS.saleLost * (demand - sold);
    if (stock <= reorderAt && deliveryDay === undefined) {
      deliveryDay = day + DELIVERY_DAYS;
      cost += COSTS.order;
    }
  }
  return cost / DAYS;
}
