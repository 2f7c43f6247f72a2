# The classical models and the backtest's scores, by R and its forecast package.
# Run from the project's root: writes classical.json.
suppressMessages(library(forecast))
m <- 12
n <- 96
y <- head(read.csv("static/samples/us-employment.csv")$construction, 120)
y <- round(y * (1 + 0.1 * sin(2 * pi * seq_along(y) / m)))
horizons <- c(1, 3, 14)
upTo <- function(origin) ts(y[1:origin], frequency = m)

holtWinters <- function(form) function(origin, h) {
  level <- mean(y[1:m])
  seasons <- if (form == "additive") y[1:m] - level else y[1:m] / level
  trend <- (mean(y[m + 1:m]) - level) / m
  predict(HoltWinters(upTo(origin), 0.4, 0.1, 0.3, form, l.start = level, b.start = trend, s.start = seasons), h)[h]
}

autoregression <- function(order) function(origin, h) {
  lags <- embed(y[1:(n - h)], order)
  sum(coef(lm(y[(order + h):n] ~ lags)) * c(1, y[origin - 0:(order - 1)]))
}

models <- list(
  list(spec = list(kind = "naive"), at = function(origin, h) naive(upTo(origin), h)$mean[h]),
  list(spec = list(kind = "seasonal-naive"), at = function(origin, h) snaive(upTo(origin), h)$mean[h]),
  list(spec = list(kind = "drift"), at = function(origin, h) y[origin] - y[n] + rwf(upTo(n), h, drift = TRUE)$mean[h]),
  list(spec = list(kind = "moving-average", window = 5), at = function(origin, h) mean(tail(y[1:origin], 5))),
  list(spec = list(kind = "ses", alpha = 0.7), at = function(origin, h) ses(upTo(origin), h, alpha = 0.7, initial = "simple")$mean[h]),
  list(spec = list(kind = "holt-winters", alpha = 0.4, beta = 0.1, gamma = 0.3), at = holtWinters("additive")),
  list(spec = list(kind = "holt-winters", alpha = 0.4, beta = 0.1, gamma = 0.3, seasonality = "multiplicative"), at = holtWinters("multiplicative")),
  list(spec = list(kind = "ar", order = 4), at = autoregression(4))
)

score <- function(model, h) {
  origins <- n:(length(y) - h)
  f <- sapply(origins, model$at, h)
  actual <- y[origins + h]
  measures <- accuracy(f, actual)
  tested <- model$spec$kind != "naive" && length(origins) > h
  list(
    horizon = h, count = length(origins), rmse = measures[, "RMSE"], mae = measures[, "MAE"],
    smape = mean(200 * abs(f - actual) / (abs(f) + abs(actual))),
    mase = measures[, "MAE"] / mean(abs(diff(y[1:n], m))),
    r2 = 1 - sum((f - actual)^2) / sum((actual - mean(actual))^2),
    direction = if (all(f == y[origins])) NA else mean(sign(f - y[origins]) == sign(actual - y[origins])),
    pValue = if (tested) unname(suppressWarnings(dm.test(actual - f, actual - y[origins], h = h, power = 1))$p.value) else NA
  )
}

alternating <- rep(c(3, -2), 10) + sin(1:20)
shares <- c(0, 0.1, 0.5, 0.95, 1)
z <- c(-9, -3.5, -1, 0, 0.3, 2.9, 5)
student <- expand.grid(t = c(-12, -2, 0.1, 3), degrees = c(1, 2.5, 30, 1e5))
regression <- summary(lm(y[4:120] ~ embed(y[1:119], 3)))
jsonlite::write_json(list(
  values = y, season = m, holdout = length(y) - n, horizons = horizons,
  models = lapply(models, function(model) list(spec = model$spec, test = lapply(horizons, score, model = model))),
  thetaf = as.numeric(thetaf(upTo(120), 14)$mean),
  negativeVariance = list(
    differences = alternating,
    pValue = unname(suppressWarnings(dm.test(10 + alternating, rep(10, 20), h = 2, power = 1))$p.value)
  ),
  quantiles = list(shares = shares, values = unname(quantile(y, shares))),
  acf = as.numeric(acf(y, 14, plot = FALSE)$acf), pacf = as.numeric(pacf(y, 14, plot = FALSE)$acf),
  normal = data.frame(z = z, p = pnorm(z)), student = cbind(student, p = pt(student$t, student$degrees)),
  regression = list(
    estimates = unname(coef(regression)[, 1]), errors = unname(coef(regression)[-1, 2]),
    sums = c(deviance(lm(y[4:120] ~ 1)), sapply(1:3, function(k) deviance(lm(y[4:120] ~ embed(y[1:119], 3)[, 1:k]))))
  )
), "test/oracles/classical.json", auto_unbox = TRUE, digits = NA, na = "null")
