import { html } from "lit";

const ADDRESS = "https://doi.org/10.1016/j.ejor.2009.12.004";

const link = (text: string) =>
  html`<a href=${ADDRESS} target="_blank" rel="noreferrer">${text}</a>`;

/** The paper that the library implements, in passing. */
export const paperByAuthors = link("Escoffier, Gourvès, Monnot and Spanjaard (2010)");

export const paperInFull = html`B. Escoffier, L. Gourvès, J. Monnot and O. Spanjaard,
  ${link("Two-stage stochastic matching and spanning tree problems: polynomial instances and approximation")},
  <i>European Journal of Operational Research</i> 205(1), 2010`;
