# Grid searches by R's HoltWinters, one call for each candidate. Run from the project's root: writes holt-winters-grid.json.
y <- head(read.csv("static/samples/us-employment.csv")$construction, 96)
m <- 12
y <- round(y * (1 + 0.1 * sin(2 * pi * seq_along(y) / m)))
grid <- expand.grid(gamma = 1:9 / 10, beta = 1:9 / 10, alpha = 1:9 / 10)
level <- mean(y[1:m])
trend <- (mean(y[m + 1:m]) - level) / m

fit <- function(form, p) {
  seasons <- if (form == "additive") y[1:m] - level else y[1:m] / level
  HoltWinters(ts(y, frequency = m), p$alpha, p$beta, p$gamma, form, l.start = level, b.start = trend, s.start = seasons)
}

scores <- function(model) {
  f <- as.numeric(fitted(model)[, "xhat"])
  actual <- y[-(1:m)]
  miss <- abs(f - actual)
  c(smape = mean(200 * miss / (abs(f) + abs(actual))), rmse = sqrt(mean(miss^2)), mae = mean(miss))
}

cases <- list()
for (form in c("additive", "multiplicative")) {
  all <- sapply(seq_len(nrow(grid)), function(i) scores(fit(form, grid[i, ])))
  for (metric in rownames(all)) {
    best <- grid[which.min(all[metric, ]), ]
    cases[[length(cases) + 1]] <- list(
      form = form, metric = metric, best = as.list(best), score = min(all[metric, ]),
      forecast = as.numeric(predict(fit(form, best), 14))
    )
  }
}
jsonlite::write_json(list(values = y, season = m, cases = cases), "test/oracles/holt-winters-grid.json", auto_unbox = TRUE, digits = NA)
