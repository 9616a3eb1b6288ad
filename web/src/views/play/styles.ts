import { css } from "lit";

export const playStyles = css`
  .stage > :not(twostage-graph) {
    flex: none;
  }
  /* The dice, or a refusal, choose the scenario that is shown. */
  .overruled {
    visibility: hidden;
  }
  .side {
    gap: 0.9em;
  }
  /* It has room for its longest text, so that the graph stays in place under the pointer. */
  .message {
    display: flex;
    align-items: center;
    gap: 0.4em 1em;
    min-height: 5.7em;
  }
  .message p {
    flex: 1 1 14em;
  }
  .message button {
    flex: none;
  }
  .score th button {
    min-height: 1.7em;
    margin: -0.2em -0.3em;
    padding: 0 0.3em;
    border-color: transparent;
    background: none;
    color: var(--ts-accent);
    font-weight: inherit;
  }
  .score th button:is(:hover, [aria-pressed="true"]) {
    text-decoration: underline;
  }
  @container (600px <= width < 760px) {
    .stage {
      --graph-height: 21em;
    }
    .message {
      min-height: 7.2em;
    }
    .moves > button {
      padding-inline: 0.6em;
    }
  }
  @container (width < 600px) {
    .stage {
      --graph-height: min(24em, 76cqw);
    }
    .message {
      flex-wrap: wrap;
    }
    .moves > button {
      flex: 1 1 auto;
      padding-inline: 0.5em;
    }
  }
`;
