declare module 'vader-sentiment' {
  export const SentimentIntensityAnalyzer: {
    polarity_scores(text: string): Record<'compound' | 'pos' | 'neg' | 'neu', number>;
  };
}

declare module 'stopword/src/stopwords_eng.js' {
  export const eng: string[];
}
