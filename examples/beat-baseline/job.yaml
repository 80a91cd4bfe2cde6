module: shop.mjs
variables:
  reorderAt: { integer: [0, 100] } # items left in stock
  orderSize: { integer: [10, 200] }
# What the shop does today.
baseline: { reorderAt: 40, orderSize: 60 }
noise: true
maxEvaluations: 300
seed: 1
