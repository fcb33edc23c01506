-- A kept result's findings now include those that look at earlier months.
ALTER TABLE gridsettle_state.kept_results DROP comparisons;
COMMENT ON COLUMN gridsettle_state.kept_results.compared_after_writes IS
    'How many writes had reached its month and the twelve before when its findings were computed.';
