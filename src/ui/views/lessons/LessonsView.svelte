<script lang="ts">
  import { LESSONS } from '../../../lessons';
  import { stepCount } from '../../../lessons/lesson';
  import Notices from '../../frame/Notices.svelte';
  import Problems from '../../frame/Problems.svelte';
  import { linkToStep } from './course.svelte';
</script>

<main>
  <Notices />
  <Problems />
  <header>
    <h2>Lessons</h2>
    <p>
      Predict the answer, try it on the live charts, then see why. Every number is computed on your machine as you go.
    </p>
  </header>
  <ol>
    {#each LESSONS as lesson, index (lesson.id)}
      <li>
        <a class="panel" href="#{linkToStep(lesson, 1)}">
          <span class="number" aria-hidden="true">{index + 1}</span>
          <h3>{lesson.title}</h3>
          <p>{lesson.summary}</p>
          <span class="note">{stepCount(lesson)} steps, about {lesson.minutes} minutes</span>
        </a>
      </li>
    {/each}
  </ol>
</main>

<style>
  main {
    display: grid;
    gap: var(--gap);
    width: min(100%, 66rem);
    margin: 0 auto;
    padding: var(--gap);
  }

  header {
    padding: 1rem 0 0.5rem;
  }

  h2 {
    font-size: 1.5rem;
  }

  p {
    color: var(--muted);
  }

  ol {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 24rem), 1fr));
    gap: var(--gap);
    margin: 0;
    padding: 0;
    list-style: none;
  }

  a {
    display: grid;
    grid-template: auto 1fr auto / 2.25rem 1fr;
    gap: 0.2rem 0.9rem;
    height: 100%;
    padding: 1rem 1.1rem;
    color: inherit;
    text-decoration: none;
  }

  a:hover {
    border-color: var(--accent);
  }

  .number {
    grid-row: span 3;
    height: 2.25rem;
    border-radius: 50%;
    background: var(--accent-wash);
    color: var(--accent);
    font-size: 1rem;
    font-weight: 700;
    line-height: 2.25rem;
    text-align: center;
  }

  h3 {
    font-size: 1rem;
  }
</style>
